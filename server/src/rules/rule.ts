import type { Fact, FactType } from '../artifacts/fact';
import type { Edit } from '../text/edit';
import type { Problem } from '../text/problem';
import { redactSecrets } from '../text/secrets';
import type { Located } from '../text/text-file';
import type { Draft } from '../workspace/draft';
import type { Workspace } from '../workspace/workspace';

export type Severity = 'error' | 'warning' | 'info';

export interface Fix {
  readonly title: string;
  /** Whether it is the one right answer, which `check --fix` may apply unasked. */
  readonly isCertain?: boolean;
  /** Where it only edits the finding's own text: for a commit message, which no draft can hold. */
  readonly edits?: readonly Edit[];
  plan(draft: Draft): void;
}

/** What a check finds. It must lie in the file of the fact that was checked. */
export interface Fault {
  readonly at: Located;
  /** What is wrong, and what to do. */
  readonly message: string;
  /** In place of the rule's default, for a milder case of the same fault. */
  readonly severity?: Severity;
  readonly related?: readonly { readonly at: Located; readonly message: string }[];
  /** Worked out only when someone asks for them. */
  readonly fixes?: () => readonly Fix[];
}

export interface Finding extends Fault {
  readonly code: string;
  readonly severity: Severity;
}

export interface Check<F extends Fact = Fact> {
  readonly type: FactType<F>;
  run(fact: F, workspace: Workspace): Fault | readonly Fault[] | undefined;
}

export interface Rule {
  /** Kebab-case, and never changed once released. */
  readonly code: string;
  readonly severity: Severity;
  /** Markdown for docs/rules.md: what the fault is, why it matters and how to mend it. */
  readonly explanation: string;
  /** Its checks run on the files that other tools keep, as no other rule's do, and on those alone. */
  readonly isForNeighbours?: boolean;
  /** None where readers report the fault themselves, as a problem with this code. */
  readonly checks?: readonly Check[];
  /** The fixes for such a problem. */
  fixesFor?(problem: Problem, workspace: Workspace): readonly Fix[];
}

/** A check that runs on each fact of one type. */
export function on<F extends Fact>(type: FactType<F>, run: Check<F>['run']): Check {
  return { type, run };
}

/** The severity that the team has chosen, or undefined where it has turned the rule off. */
export function toFinding(rule: Rule, fault: Fault, workspace: Workspace): Finding | undefined {
  const configured = workspace.settings.versona.rules?.[rule.code];
  if (configured === 'off') return undefined;
  // A message may quote the text at fault.
  const message = redactSecrets(fault.message);
  return { ...fault, message, code: rule.code, severity: configured ?? fault.severity ?? rule.severity };
}
