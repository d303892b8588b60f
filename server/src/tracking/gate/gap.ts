import type { Located } from '../../text/text-file';

/** Stable, as scripts rely on them. docs/gate.md explains each. */
export type GapCode =
  | 'not-done'
  | 'no-work'
  | 'no-pack'
  | 'unreadable'
  | 'missing-file'
  | 'hash-mismatch'
  | 'missing-evidence'
  | 'stale-evidence'
  | 'expired-evidence'
  | 'refuted'
  | 'weak-evidence'
  | 'rework'
  | 'critical-concern'
  | 'unmet-obligation';

/** One thing that stands between work and a pass. */
export interface Gap {
  /** The pack's id where no work is covered. */
  readonly workItem: string;
  readonly code: GapCode;
  /** What is wrong, in a sentence. */
  readonly problem: string;
  /** What would close it, in a sentence. */
  readonly remedy: string;
  readonly step?: Step;
  /** Where a person would look. */
  readonly at?: Located;
  /** The files that made evidence stale. Only a gap that staleness alone causes has them. */
  readonly staleFiles?: readonly string[];
}

/** An operation that closes a gap, with as much of its input as is known. */
export interface Step {
  readonly operation: string;
  readonly input: Readonly<Record<string, unknown>>;
  /** The same for a shell. Words in capitals are for the user to fill in. */
  readonly command: string;
}

export function messageOf({ problem, remedy, step }: Gap): string {
  return step ? `${problem} ${remedy}: ${step.command}` : `${problem} ${remedy}.`;
}
