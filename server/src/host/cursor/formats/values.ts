/** Cursor's formats are undocumented and change, so any field may be missing or of another type. */

export type Fields = Readonly<Record<string, unknown>>;

const EARLIEST = Date.UTC(2020, 0);
const LATEST = Date.UTC(2200, 0);

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function fieldsOf(value: unknown): Fields {
  return isFields(value) ? value : {};
}

export function itemsOf(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : [];
}

/** The first of the values that is text and not blank. */
export function textOf(...values: unknown[]): string | undefined {
  return values.find((value): value is string => typeof value === 'string' && /\S/.test(value));
}

/** Undefined for what is not JSON. Anything but text has been parsed already. */
export function jsonOf(value: unknown): unknown {
  if (typeof value !== 'string') return value;
  try {
    return JSON.parse(value);
  } catch {
    return undefined;
  }
}

/** The first of the values that is a moment. Some of Cursor's "times" count from the start of the program. */
export function timeOf(...values: unknown[]): number | undefined {
  return values
    .flatMap((value) => {
      if (typeof value === 'number') return value;
      if (typeof value !== 'string') return [];
      return /^\d{4}-\d\d-\d\dT[\d:.]+(?:Z|[+-][\d:]+)$/.test(value) ? Date.parse(value) : Number(value);
    })
    .find((time) => time >= EARLIEST && time < LATEST);
}

/** The path in a URI, whether that is text or VS Code's object. A remote window's host is left out. */
export function pathOf(uri: unknown): string | undefined {
  const { fsPath, path, external } = fieldsOf(uri);
  const text = textOf(uri, fsPath, path, external);
  const [, scheme, authority = '', rest = ''] = /^([a-z][\w+.-]+):\/\/([^/]*)(.*)$/is.exec(text ?? '') ?? [];
  const share = scheme === 'file' && authority !== '' ? `//${authority}` : '';
  const whole = scheme === undefined ? text : decoded(share + rest);
  return whole?.replaceAll('\\', '/').replace(/^\/(?=[a-z]:)/i, '');
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
