import type { Relocation } from './follow-moves';

/** What follows from new ids, besides the edits of the ids themselves. */
export interface Renaming extends Relocation {
  readonly ids: readonly { readonly from: string; readonly to: string }[];
  /** For a key of a request, what becomes of each of its texts. */
  readonly inRequests: Readonly<Record<string, (text: string) => string>>;
}
