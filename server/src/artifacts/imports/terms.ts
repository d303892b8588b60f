/** The places and words of the methodology's Cursor history import. */

const FOLDER = 'imports/cursor-history';

export const IMPORT_PATHS = {
  folder: FOLDER,
  raw: `${FOLDER}/raw`,
  records: `${FOLDER}/normalized`,
  ledger: `${FOLDER}/IMPORT-LEDGER.md`,
  schemaNotes: `${FOLDER}/SCHEMA-NOTES.md`,
} as const;

export const DRAFT_CLASSES = [
  'Ore',
  'Product Spark',
  'Ingot',
  'Forge Spark',
  'defect',
  'spike',
  'noise',
  'duplicate',
] as const;
export type DraftClass = (typeof DRAFT_CLASSES)[number];

export const CONFIDENCES = ['high', 'medium', 'low'] as const;
export type Confidence = (typeof CONFIDENCES)[number];

export const IMPORT_STATUSES = ['pending', 'normalized_only', 'promoted', 'rejected', 'superseded'] as const;
export type ImportStatus = (typeof IMPORT_STATUSES)[number];

export const CANONICAL_ACTIONS = ['A', 'B', 'C', 'D', 'E', 'F', 'G'] as const;
export type CanonicalAction = (typeof CANONICAL_ACTIONS)[number];

/** Also reads what people write, such as `forge_spark` or `informational / noise`. */
export function draftClassOf(written: string | undefined): DraftClass | undefined {
  const words = ` ${(written ?? '').toLowerCase().replace(/[^a-z]+/g, ' ')} `;
  return DRAFT_CLASSES.find((name) => words.includes(` ${name.toLowerCase()} `));
}
