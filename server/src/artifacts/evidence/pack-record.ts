import { type Fact, factType } from '../fact';

export const EVIDENCE_ROOT = 'forge/evidence';
/** The managed block of a pack's index that lists its pieces. */
export const INDEX_BLOCK = 'evidence';

/** What a pack's index or manifest says of it. */
export interface PackRecord extends Fact {
  readonly folder: string;
  readonly form: 'index' | 'manifest';
  readonly isMalformed?: boolean;
  readonly title?: string;
  /** Words that may name the work that it covers. Those that `isStated` do so whether the plan has them or not. */
  readonly mentions: readonly { readonly id: string; readonly isStated: boolean }[];
}

/** By pack folder. */
export const packRecords = factType<PackRecord>((record) => record.folder);

/** The pack folder that holds the file at `path`. */
export function packFolderOf(path: string): string | undefined {
  if (!path.startsWith(`${EVIDENCE_ROOT}/`)) return undefined;
  const end = path.indexOf('/', EVIDENCE_ROOT.length + 1);
  return end < 0 ? undefined : path.slice(0, end);
}
