import { type Fact, factType } from '../fact';
import type { Reader } from '../reader';
import { type Reference, workKey } from '../references';

export const WORK_KINDS = [
  'product_spark',
  'ore',
  'ingot',
  'spark',
  'defect',
  'requirement',
  'other',
] as const;
export const WORK_STATUSES = [
  'backlog',
  'planned',
  'in-progress',
  'blocked',
  'banked',
  'done',
  'released',
  'rejected',
] as const;

export type WorkKind = (typeof WORK_KINDS)[number];
export type WorkStatus = (typeof WORK_STATUSES)[number];

/** `charge` and `archive` pick work for a day; the others declare it. `listing` is a table in a spec or an index. */
export type WorkOrigin = 'charge' | 'archive' | 'spec' | 'wbs' | 'roadmap' | 'listing' | 'neighbour';

/** What one row, heading or file says of a work item. workspace/work.ts merges an id's entries. `at` covers the id. */
export interface WorkEntry extends Fact {
  readonly id: string;
  readonly origin: WorkOrigin;
  /** The tool that keeps the item, where that is not Forge. */
  readonly source?: string;
  /** Set where the id is only a name, such as `auth`, that a commit message may use by chance. */
  readonly isLabel?: boolean;
  readonly title?: string;
  readonly kind?: WorkKind;
  /** The item's own word for its type of work, such as `feature` or `bugfix`. */
  readonly type?: string;
  readonly status?: WorkStatus;
  /** Why it is blocked or banked. */
  readonly reason?: string;
  /** One that is only the heading above it is written nowhere in the entry. */
  readonly parent?: Reference & { readonly isFromHeading?: boolean };
  readonly dependsOn?: readonly Reference[];
  readonly phase?: string;
  readonly acceptance?: readonly string[];
  readonly estimate?: string;
  /** The ids of the controls that its spec says bind it. */
  readonly controls?: readonly string[];
}

export const workEntries = factType<WorkEntry>((entry) => workKey(entry.id));

/** The entries that declare their item. What rests on these alone is left as it is by an edit to the Charge. */
export const declarations = factType<WorkEntry>((entry) => workKey(entry.id));

export function addWorkEntry(reader: Reader, entry: WorkEntry): void {
  reader.add(workEntries, entry);
  if (declares(entry)) reader.add(declarations, entry);
}

export function declares(entry: WorkEntry): boolean {
  return entry.origin !== 'charge' && entry.origin !== 'archive';
}

export function isFinished(status: WorkStatus): boolean {
  return status === 'done' || status === 'released';
}
