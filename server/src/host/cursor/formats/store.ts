/** The text of one value, or why there is none. */
export type Stored = { readonly text: string } | { readonly fault: string };

/** One of Cursor's tables of keys and values. Readers name what they want, so no token is ever fetched. */
export interface Store {
  /** Undefined if there is no such key. */
  get(key: string): Stored | undefined;
  /** In the order in which they were written. */
  keys(prefix: string): string[];
}

export function parseStored(stored: Stored | undefined): {
  readonly value?: unknown;
  readonly fault?: string;
} {
  if (stored === undefined || 'fault' in stored) return stored ?? {};
  try {
    return { value: JSON.parse(stored.text) };
  } catch {
    return { fault: 'its value is not valid JSON' };
  }
}
