import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyEdits } from '../../server/src/text/edit';
import { addBlock, addBullet, renderLink } from '../../server/src/text/edit-markdown';
import { addRow, renderTable, setCell } from '../../server/src/text/edit-table';
import { Markdown } from '../../server/src/text/markdown';
import { escapeMarkdown, plainText } from '../../server/src/text/markdown-syntax';
import { ignoreProblems } from '../../server/src/text/problem';
import { TextFile } from '../../server/src/text/text-file';
import { anyText, onOneLine } from '../support/any-text';

const SEEDED = { seed: 7, numRuns: 500 };
const read = (text: string) => new Markdown(new TextFile('a.md', text), ignoreProblems);
const cellsOf = (text: string) => read(text).tables[0]!.rows.map((row) => row.cells.map((cell) => cell.text));

test.each([
  ['## Notes\n\n<!-- hint -->\n\n- \n\n## B\n', '## Notes\n\n<!-- hint -->\n\n- x\n\n## B\n'],
  ['## Note\n* a\n  * b\n## B\n', '## Note\n* a\n  * b\n* x\n## B\n'],
  ['## Notes\n## B\n', '## Notes\n\n- x\n\n## B\n'],
  ['## Notes', '## Notes\n\n- x\n'],
  ['Notes\r\n-----\r\n', 'Notes\r\n-----\r\n\r\n- x\r\n'],
  ['## Notes\n\n- a\n\n---\n\n## B\n', '## Notes\n\n- a\n- x\n\n---\n\n## B\n'],
  ['## Notes\n\nText\n\n### Old\n\n- a\n', '## Notes\n\nText\n\n- x\n\n### Old\n\n- a\n'],
  ['## Notes\n\n```\n- \n```\n', '## Notes\n\n```\n- \n```\n\n- x\n'],
  ['```\n## Notes\n```', '```\n## Notes\n```\n\n## Notes\n\n- x\n'],
  ['# A\n\n````sh\nls\n```\n', '# A\n\n````sh\nls\n```\n````\n\n## Notes\n\n- x\n'],
  ['## Notes\r\n~~~\r\nls', '## Notes\r\n~~~\r\nls\r\n~~~\r\n\r\n- x\r\n'],
  ['## Notes\n\n<!-- hint\n', '## Notes\n\n<!-- hint\n-->\n\n- x\n'],
  ['<pre>\nls\n', '<pre>\nls\n</pre>\n\n## Notes\n\n- x\n'],
  ['', '## Notes\n\n- x\n'],
])('adds a bullet to %j', (before, after) => {
  expect(applyEdits(before, addBullet(read(before), ['Notes', 'Note'], 'x'))).toBe(after);
});

test('a block is parted from its neighbours', () => {
  const before = '## Notes\nText\n## B\n';
  expect(applyEdits(before, addBlock(read(before), ['Notes'], 'More'))).toBe(
    '## Notes\nText\n\nMore\n\n## B\n',
  );
});

test('any text stays one bullet that shows as itself', () => {
  const before = '## Notes\n\n- a\n\n## B\n';
  fc.assert(
    fc.property(anyText.filter(onOneLine), (text) => {
      const after = read(applyEdits(before, addBullet(read(before), ['Notes'], escapeMarkdown(text))));
      expect(after.blocks.map((block) => plainText(block.markdown))).toEqual([
        'Notes',
        'a',
        onOneLine(text),
        'B',
      ]);
    }),
    SEEDED,
  );
});

test('a link keeps an awkward path whole', () => {
  expect(renderLink('a]', '../a (1)#%.md')).toBe('[a\\]](../a%20%281%29%23%25.md)');
});

test('a cell is written between single spaces, and its neighbours are left alone', () => {
  const before = '| A | B |\n|--|--|\n|  **a**  | `planned`   |\n';
  expect(applyEdits(before, setCell(read(before).tables[0]!.rows[0]!, 1, 'done'))).toContain(
    '\n|  **a**  | done |\n',
  );
});

test.each([
  ['| # | A | S |\n|-|-|-|\n| 1 | | pending / done |\n', '| # | A | S |\n|-|-|-|\n| 1 | a | done |\n'],
  ['| # | A | S |\r\n|-|-|-|', '| # | A | S |\r\n|-|-|-|\r\n| 1 | a | done |'],
  ['N | A | S\n-|-|-\n0 | z | done\n', 'N | A | S\n-|-|-\n0 | z | done\n1 | a | done\n'],
  [
    '| # | A | S |\n|-|-|-|\n| 0 | UI / API | |\n',
    '| # | A | S |\n|-|-|-|\n| 0 | UI / API | |\n| 1 | a | done |\n',
  ],
])('adds a row to %j', (before, after) => {
  expect(applyEdits(before, addRow(read(before).tables[0]!, ['1', 'a', 'done']))).toBe(after);
});

test.each([
  renderTable(['A', 'B', 'C'], [['a', 'b', 'c']]),
  'A | B | C\n--|--|--\na | b | c\n',
  '|A|B|C|\r\n|-|-|-|\r\n|a|b|c|\r\n',
])('any text stays in its cell of %j', (before) => {
  fc.assert(
    fc.property(anyText, fc.nat(2), (text, column) => {
      const table = read(before).tables[0]!;
      const expected = ['a', 'b', 'c'].with(column, onOneLine(text));
      expect(cellsOf(applyEdits(before, setCell(table.rows[0]!, column, escapeMarkdown(text))))).toEqual([
        expected,
      ]);
      const added = addRow(table, ['a', 'b', 'c'].with(column, escapeMarkdown(text)));
      expect(cellsOf(applyEdits(before, added))).toEqual([['a', 'b', 'c'], expected]);
    }),
    SEEDED,
  );
});
