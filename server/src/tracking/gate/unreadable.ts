import { problems } from '../../artifacts/reader';
import { commandLine } from '../../text/command-line';
import { excerpt } from '../../text/wording';
import type { Workspace } from '../../workspace/workspace';
import type { Gap } from './gap';

/** Faults after which a file may say more than was read from it. */
const LOSSES: readonly string[] = [
  'syntax-error',
  'conflict-marker',
  'unreadable-file',
  'limit-exceeded',
  'internal-error',
];
export const LOSSES_AND_WRONG_VALUES: readonly string[] = [...LOSSES, 'invalid-value', 'missing-field'];

/** A gap for each of these files that the gate relies on and cannot read. */
export function unreadableAmong(
  workspace: Workspace,
  workItem: string,
  paths: readonly string[],
  codes = LOSSES,
): Gap[] {
  return paths.flatMap((path) => {
    const problem = workspace.facts
      .ofFile(path)
      ?.of(problems)
      .find(({ code }) => codes.includes(code));
    if (!problem) return [];
    return {
      workItem,
      code: 'unreadable',
      problem: `${excerpt(path, 200)} cannot be read. ${problem.message}`,
      remedy: 'Mend all that this reports',
      step: { operation: 'check', input: {}, command: commandLine('check', path) },
      at: problem.at,
    };
  });
}
