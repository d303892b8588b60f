import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseCsv } from '../../server/src/text/csv';
import { applyEdits } from '../../server/src/text/edit';
import { addCsvRow, renderCsv } from '../../server/src/text/edit-csv';
import { ignoreProblems, type Problem } from '../../server/src/text/problem';
import { TextFile } from '../../server/src/text/text-file';

const read = (text: string, labels?: string[]) =>
  parseCsv(new TextFile('a.csv', text), ignoreProblems, labels)!;
const texts = (text: string, labels?: string[]) => {
  const { header, rows } = read(text, labels);
  return [header, ...rows]
    .map((row) => row.cells.map((cell) => cell.text))
    .filter((row) => row.some(Boolean));
};

test.each([
  'id,name,note\nA1,"Café, 😀",x\n',
  'id;name;note\r\nA1;Café, 😀;x',
  'id\tname\tnote\rA1\tCafé, 😀\tx\r',
  'sep=|\nid|name|note\nA1|Café, 😀|x\n',
  'Plan,,\n,,\nid,name,note\n\n,,\nA1,"Café, 😀",x\n\n',
  'Plan, second draft\n\nid;name;note\nA1;Café, 😀;x\n',
  ' id , name , note \n A1 , "Café, 😀" , x \n',
])('reads %j like the clean file, with positions', (text) => {
  expect(texts(text)).toEqual([
    ['id', 'name', 'note'],
    ['A1', 'Café, 😀', 'x'],
  ]);
  const last = read(text).rows.find((row) => row.cells[0]?.text === 'A1')!.cells[2]!;
  expect(last.span).toEqual({ start: text.lastIndexOf('x'), end: text.lastIndexOf('x') + 1 });
});

test('known names tell the header from a title as wide', () => {
  expect(texts('Plan,2026\nID,Name\nA1,x\n', ['id'])[0]).toEqual(['ID', 'Name']);
});

test('an unclosed quote is reported where it opens, and earlier rows survive', () => {
  const problems: Problem[] = [];
  const table = parseCsv(new TextFile('a.csv', 'a,b\n1,2\n3,"4\n5,6\n'), (problem) => problems.push(problem));
  expect(table?.rows).toHaveLength(1);
  expect(problems.map(({ at }) => at.span.start)).toEqual([10]);
});

test.each([
  ['a;b\r\n1;2\r\n;\r\n', 'a;b\r\n1;2\r\nx;"y;z"\r\n;\r\n'],
  ['"a","b"', '"a","b"\n"x","y;z"'],
  ['a,b\n1,', 'a,b\n1,\nx,"y;z"'],
])('a row added to %j takes its form', (before, after) => {
  expect(applyEdits(before, addCsvRow(read(before), ['x', 'y;z']))).toBe(after);
});

test('no cell becomes a formula, and numbers stay numbers', () => {
  expect(renderCsv([['=1+1', '@a', '+1+a', '- item', -2, undefined]])).toBe("'=1+1,'@a,'+1+a,'- item,-2,\n");
});

test('what is written reads back', () => {
  const cell = fc
    .string({ unit: fc.constantFrom('a', 'é', '😀', '"', ',', ';', '\n', '=', ' ') })
    .map((text) => text.trim());
  fc.assert(
    fc.property(fc.array(fc.tuple(cell, cell)), (rows) => {
      const table = read(renderCsv([['id', 'name'], ...rows]), ['id', 'name']);
      expect(table.rows.map((row) => row.cells.map(({ text }) => text))).toEqual(rows);
    }),
    { seed: 1 },
  );
});
