import { type LedgerLine, ledgerLines } from '../../artifacts/ledger/ledger';
import { lineOf } from '../../text/text-file';
import type { Workspace } from '../../workspace/workspace';
import { type Fault, on, type Rule } from '../rule';

export const repeatedLedgerLine: Rule = {
  code: 'repeated-ledger-line',
  severity: 'warning',
  explanation: `
The same line stands twice in a ledger or its shards, mostly after a merge that kept both sides. It is counted twice,
and can put a request back into an old state. Remove the copy. A later line with the same id and other values is a
request's new state, and is not reported.`,
  checks: [on(ledgerLines, check)],
};

function check(line: LedgerLine, workspace: Workspace): Fault | undefined {
  const [first = line] = workspace.facts.get(ledgerLines, line.text);
  if (first === line) return undefined;
  const { at } = line;
  const { file } = at;
  const whole = { start: at.span.start, end: file.lineStart(lineOf(at)) };
  const where = first.at.file === file ? '' : ` of ${first.at.file.path}`;
  return {
    at,
    message: `This line repeats line ${lineOf(first.at)}${where}. Remove one of the two.`,
    related: [{ at: first.at, message: 'The same line' }],
    fixes: () => [
      { title: 'Remove this line', plan: (draft) => draft.edit(file, [{ span: whole, text: '' }]) },
    ],
  };
}
