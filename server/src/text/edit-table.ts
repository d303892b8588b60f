/**
 * Minimal edits of pipe tables. Cells are Markdown: pass typed text through `escapeMarkdown`. They are
 * written with single spaces, because the methodology's scripts search for `| done |`.
 */
import { type Edit, inLineEndsOf, insertAt } from './edit';
import type { Row, Table } from './table';

/** Sets the cell in a column, counted from 0. A row that is too short is filled up. */
export function setCell(row: Row, column: number, markdown: string): Edit[] {
  const { file, span, cells } = row;
  const cell = cells[column];
  if (!cell) {
    const texts = Array.from({ length: column }, (_, index) => cellSource(row, index));
    return [{ span, text: marginOf(row) + renderRow([...texts, markdown]) }];
  }
  const before = file.text.slice(span.start, cell.span.start).trimEnd();
  const after = file.text.slice(cell.span.end, span.end).trimStart();
  const text = asCell(markdown);
  // Without an outer pipe, an empty first or last cell would not be a cell at all.
  const opening = before ? ' ' : marginOf(row) + (text ? '' : '| ');
  const closing = after ? (text ? ' ' : '') : text ? '' : '|';
  return [
    {
      span: { start: span.start + before.length, end: span.end - after.length },
      text: opening + text + closing,
    },
  ];
}

/** Fills the first row that a template left empty, else adds one at the end. */
export function addRow(
  table: Table,
  cells: readonly string[],
  isEmpty: (row: Row) => boolean = isEmptyRow,
): Edit[] {
  const { header, rows } = table;
  const { file } = header;
  const texts = Array.from(
    { length: Math.max(header.cells.length, cells.length) },
    (_, index) => cells[index] ?? '',
  );
  const piped = renderRow(texts);
  const isBare =
    !file.slice(header.span).trimStart().startsWith('|') &&
    texts.length > 1 &&
    [texts[0], texts.at(-1)].every((text) => /^[\p{L}\d]/u.test(text ?? ''));
  const text = marginOf(header) + (isBare ? piped.slice(2, -2) : piped);
  const empty = rows.find(isEmpty);
  if (empty) return [{ span: empty.span, text }];
  const ruleEnd = file.lineSpan(file.position(header.span.start).line + 1).end;
  return inLineEndsOf(file, [insertAt(rows.at(-1)?.span.end ?? ruleEnd, `\n${text}`)]);
}

/** Whether a row holds no more than its number, a template's list of choices such as `pending / done`, and comments. */
function isEmptyRow({ cells }: Row): boolean {
  const filled = cells.filter(({ text }, index) => text !== '' && !(index === 0 && /^\d+$/.test(text)));
  return filled.length < cells.length && filled.every(({ text }) => /^[a-z-]+(?: \/ [a-z-]+)+$/.test(text));
}

/** A whole table, without a final line end. */
export function renderTable(header: readonly string[], rows: readonly (readonly string[])[]): string {
  const rule = `|${header.map((label) => '-'.repeat(label.length + 2)).join('|')}|`;
  return [renderRow(header), rule, ...rows.map(renderRow)].join('\n');
}

function renderRow(cells: readonly string[]): string {
  return `|${cells
    .map(asCell)
    .map((cell) => (cell ? ` ${cell} |` : ' |'))
    .join('')}`;
}

/** No Markdown can break out of its cell. */
function asCell(markdown: string): string {
  return markdown
    .replace(/[\r\n]+/g, ' ')
    .replace(/(?<!\\)\|/g, '\\|')
    .trim();
}

function cellSource({ file, cells }: Row, column: number): string {
  const cell = cells[column];
  return cell ? file.slice(cell.span) : '';
}

function marginOf({ file, span }: Row): string {
  return /^[ \t]*/.exec(file.slice(span))?.[0] ?? '';
}
