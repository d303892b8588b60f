import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { REQUEST_LEDGER } from '../../server/src/artifacts/ledger/request-ledger';
import { parseCsv } from '../../server/src/text/csv';
import { applyEdits } from '../../server/src/text/edit';
import { addCsvRow } from '../../server/src/text/edit-csv';
import { addRow, setCell } from '../../server/src/text/edit-table';
import { parseJsonLines } from '../../server/src/text/json';
import { findManagedBlock, renderManagedBlock, setManagedBlock } from '../../server/src/text/managed-block';
import { ignoreProblems } from '../../server/src/text/problem';
import { findTables, type Table } from '../../server/src/text/table';
import { type Span, TextFile } from '../../server/src/text/text-file';
import { referenceReader } from '../../server/src/tracking/references';
import { Draft } from '../../server/src/workspace/draft';
import { open } from '../support/fixture';
import { RUNS, TIMEOUT } from './seeds';

vi.setConfig({ testTimeout: TIMEOUT });

const textOf = (...pieces: string[]) =>
  fc
    .array(fc.constantFrom(...pieces, ' ', '\n', '\r\n', '\r', 'a', 'é', '😀', '\\', '\t'), {
      size: 'medium',
    })
    .map((parts) => parts.join(''));
const cellsOf = ({ header, rows }: Table) =>
  [header, ...rows].map(({ cells }) => cells.map(({ text }) => text));

function expectInOrder(spans: Span[], text: string) {
  const offsets = [0, ...spans.flatMap(({ start, end }) => [start, end]), text.length];
  expect(offsets).toEqual(offsets.toSorted((a, b) => a - b));
}

test('a table keeps its cells in order, and an edit changes only its own', () => {
  const tablesIn = (text: string) => findTables(new TextFile('a.md', text), () => true);
  const row = textOf('|', '|', '\\|', '`', '*', '-').map((text) => `| x |${text.replace(/[\r\n]/g, '')}`);
  fc.assert(
    fc.property(
      fc.array(row, { minLength: 1 }),
      textOf('|', '-', ':', '|-|'),
      fc.nat(),
      fc.nat(4),
      (rows, rest, at, column) => {
        const text = `| A | B |\n|---|---|\n${rows.join('\n')}\n\n${rest}`;
        const tables = tablesIn(text);
        expectInOrder(
          tables.flatMap(({ header, rows }) =>
            [header, ...rows].flatMap(({ cells }) => cells.map(({ span }) => span)),
          ),
          text,
        );

        const [table, index] = [tables[0]!, at % rows.length];
        const expected = cellsOf(table);
        const cells = expected[index + 1]!;
        while (cells.length < column) cells.push('');
        cells[column] = 'new | cell';
        const edited = applyEdits(text, setCell(table.rows[index]!, column, 'new | cell'));
        expect([cellsOf(tablesIn(edited)[0]!), edited.endsWith(`\n\n${rest}`)]).toEqual([expected, true]);
        const longer = applyEdits(
          text,
          addRow(table, ['b', 'c'], () => false),
        );
        expect(cellsOf(tablesIn(longer)[0]!)).toEqual([...cellsOf(table), ['b', 'c']]);
      },
    ),
    RUNS,
  );
});

test('CSV keeps its cells in order, and a new row leaves the others alone', () => {
  const filled = (table: Table) => cellsOf(table).filter((cells) => cells.some(Boolean));
  fc.assert(
    fc.property(textOf(',', ',', ';', '"', '""', '=', '\uFEFF', '\u00A0'), (body) => {
      const text = `id,title\n${body}`;
      const problems: Span[] = [];
      const read = (source: string) =>
        parseCsv(new TextFile('a.csv', source), ({ at }) => problems.push(at.span), ['id', 'title'])!;
      const table = read(text);
      expectInOrder(
        table.rows.flatMap(({ cells }) => cells.map(({ span }) => span)),
        text,
      );
      expectInOrder(problems, text);
      if (problems.length > 0) return;
      const longer = applyEdits(text, addCsvRow(table, ['M1', 'a, "b"']));
      expect(filled(read(longer))).toEqual([...filled(table), ['M1', 'a, "b"']]);
    }),
    RUNS,
  );
});

test('commit references lie in order, each on its own id', () => {
  const read = referenceReader(['APP'], ['M1E1S1T1', 'REQ-001']);
  const pieces = [
    'Refs: ',
    'fixes ',
    'M1E1S1T1',
    'm1',
    'REQ-',
    'APP-',
    '1',
    '1.2',
    '#',
    ',',
    '-',
    '/',
    '[',
    '(',
    'İ',
    'https://',
  ];
  fc.assert(
    fc.property(textOf(...pieces), (message) => {
      const references = read(message);
      expectInOrder(
        references.map(({ span }) => span),
        message,
      );
      const numbers = (text: string) => text.match(/\d+/g)?.map(Number);
      for (const { id, span } of references)
        expect(numbers(message.slice(span.start, span.end))).toEqual(numbers(id));
    }),
    RUNS,
  );
});

test('setting a managed block keeps all that lies around it, and is done after once', () => {
  const pieces = [
    `\n${renderManagedBlock('own', 'Old')}\n`,
    '<!-- versona:end own -->',
    '<!--',
    '```',
    '<pre>',
    '# ',
  ];
  fc.assert(
    fc.property(textOf(...pieces), fc.constantFrom('html', 'hash'), (text, style) => {
      const file = new TextFile('a.md', text);
      const block = findManagedBlock(file, 'own');
      const edits = setManagedBlock(file, 'own', 'New', style);
      expect(edits === undefined).toBe(['broken', 'edited'].includes(block.state));
      if (!edits) return;
      const after = new TextFile('a.md', applyEdits(text, edits));
      const { start, end } = 'span' in block ? block.span : { start: text.length, end: text.length };
      expect([after.text.startsWith(text.slice(0, start)), after.text.endsWith(text.slice(end))]).toEqual([
        true,
        true,
      ]);
      expect(setManagedBlock(after, 'own', 'New', style)).toEqual([]);
    }),
    RUNS,
  );
});

test('a ledger of any text gives findings inside it, and takes a new line', async () => {
  const pieces = [
    '{',
    '}',
    '[',
    ']',
    '"',
    ':',
    ',',
    'null',
    '1',
    '"status"',
    '"__proto__"',
    '{"ledger_entry_id":',
    '{"session_ids":[',
    '"r1"',
    '\n<<<<<<< a\n',
    '\n=======\n',
  ];
  const valuesOf = (file: TextFile) =>
    Array.from(parseJsonLines(file, ignoreProblems), ({ root }) => root.value);
  await fc.assert(
    fc.asyncProperty(textOf(...pieces), async (text) => {
      const { workspace, checker } = open({ [REQUEST_LEDGER.file]: text });
      for (const { code, at } of await checker.allFindings()) {
        expect(code).not.toBe('internal-error');
        expectInOrder([at.span], text);
      }
      const draft = new Draft(workspace);
      const before = valuesOf(draft.read(REQUEST_LEDGER.file)!);
      draft.append(REQUEST_LEDGER.file, '{"new":true}');
      expect(valuesOf(draft.read(REQUEST_LEDGER.file)!)).toEqual([...before, { new: true }]);
    }),
    RUNS,
  );
});

test('a managed block is found and set among megabytes of markers that never close', () => {
  const hostile =
    `<!-- versona:begin other 0 -->\n# versona:end ${'a'.repeat(500)} ${' '.repeat(500)}x\n`.repeat(4000);
  const written = applyEdits(hostile, setManagedBlock(new TextFile('a.md', hostile), 'ours', 'Text')!);
  expect(written.startsWith(hostile)).toBe(true);
  expect(findManagedBlock(new TextFile('a.md', written), 'ours')).toMatchObject({
    state: 'intact',
    content: 'Text',
  });
});
