import type { Workspace } from '../../workspace/workspace';
import type { Weighed } from './evidence';
import type { Gap } from './gap';
import type { Unit } from './subject';

/** What a condition is given, for one unit of work. */
export interface Case {
  readonly workspace: Workspace;
  readonly unit: Unit;
  /** The latest piece of each type, the oldest first. */
  readonly evidence: readonly Weighed[];
}

/** Something that evidence has to show, and how well it does. The weakest of them is the gate's score. */
export interface Link {
  readonly workItem: string;
  readonly type: string;
  /** The control that asks for it, where the configuration does not. */
  readonly control?: string;
  /** The waiver that excuses it, which takes it out of the score. */
  readonly waiver?: string;
  readonly score: number;
  readonly isMet: boolean;
  readonly evidence?: Weighed;
}

export interface Outcome {
  readonly gaps: readonly Gap[];
  readonly links?: readonly Link[];
  /** Whether it waits for a lookup. */
  readonly isPending?: boolean;
}

export type Condition = (facts: Case) => Outcome;
