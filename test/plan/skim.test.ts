import fc from 'fast-check';
import { expect, test } from 'vitest';
import { outlineEntries } from '../../server/src/artifacts/plan/outline-entries';
import { Markdown } from '../../server/src/text/markdown';
import { ignoreProblems } from '../../server/src/text/problem';
import { TextFile } from '../../server/src/text/text-file';

function declaredIn(text, detail) {
  const markdown = new Markdown(new TextFile('WBS.md', text), ignoreProblems);
  return outlineEntries(markdown, 'wbs', detail).map(({ id, title, at }) => ({ id, title, span: at.span }));
}

test('skimming a table gives the ids, titles and places that reading it does', () => {
  const header = fc.constantFrom('Task ID | Task', 'ID | Title', 'Task | ID', 'ID | Risk', 'Story | Name');
  const id = fc.constantFrom(
    'M1E1S1T1',
    'M1E2',
    'M3',
    'm1e1',
    'M1E1 ',
    '**M1E4**',
    'M1E1, M1E2',
    'PAY-1',
    '',
  );
  const title = fc
    .array(
      fc.constantFrom('Add', 'none', 'TBD', 'YYYY', ' ', '2', '.', ',', '-', "'", '*a*', '\\|', 'é', '`'),
      {
        maxLength: 4,
      },
    )
    .map((parts) => parts.join(''));
  const row = fc
    .tuple(fc.constantFrom('| ', '| ', '|', ''), id, title, fc.constantFrom(' | done |', ' |', '|', ''))
    .map(([opening, id, title, rest]) => `${opening}${id} | ${title}${rest}\n`);
  expect(declaredIn('| ID | Title |\n|-|-|\n| M1E2  | Log in |\n', 'titles')).toEqual([
    { id: 'M1E2', title: 'Log in', span: { start: 23, end: 27 } },
  ]);
  fc.assert(
    fc.property(header, fc.array(row, { maxLength: 3 }), (header, rows) => {
      const text = `| ${header} | Status |\n|-|-|-|\n${rows.join('')}`;
      expect(declaredIn(text, 'titles')).toEqual(declaredIn(text, 'everything'));
    }),
    { seed: 1, numRuns: 3000 },
  );
});
