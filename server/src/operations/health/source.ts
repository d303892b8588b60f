import type { Located } from '../../text/text-file';
import type { Workspace } from '../../workspace/workspace';

/** `high` is a claim that does not hold, `medium` will become one, and `low` is untidiness. */
export const URGENCIES = ['high', 'medium', 'low'] as const;

export interface Ailment {
  /** Kebab-case, and never changed once released. */
  readonly code: string;
  readonly urgency: (typeof URGENCIES)[number];
  /** The id of the work item, session or other thing that ails. */
  readonly id: string;
  readonly message: string;
  /** What to do, as a sentence without its full stop. */
  readonly next: string;
  readonly command?: string;
  readonly at?: Located;
}

/** Finds one kind of ailment, the most pressing first. */
export type Source = (workspace: Workspace) => readonly Ailment[] | Promise<readonly Ailment[]>;
