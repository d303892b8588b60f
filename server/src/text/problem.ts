import type { Field } from './field';
import type { Located } from './text-file';

/** A fault found while reading one file. `code` names the rule that explains it. */
export interface Problem {
  readonly code: string;
  readonly at: Located;
  readonly message: string;
  /** What was most likely meant in place of the text at `at`. */
  readonly replacement?: string;
  /** The field that is missing, as `at` can only point near it. */
  readonly field?: Field;
}

/** Parsers report here and carry on; they never throw. */
export type Report = (problem: Problem) => void;

export const ignoreProblems: Report = () => undefined;
