import { plainText } from './markdown-syntax';
import type { Located, Span, TextFile } from './text-file';

export interface Cell extends Located {
  /** The content without markup. `span` covers it with its markup, and without padding. */
  readonly text: string;
}

export interface Row extends Located {
  readonly cells: readonly Cell[];
}

export interface Table {
  readonly header: Row;
  /** Every row under the header, empty ones included. */
  readonly rows: readonly Row[];
}

/** Lower case, single spaces and no note in brackets: `Estimate (hrs)` and `SPARK_ID` become plain names. */
export function normalizeLabel(label: string): string {
  return label
    .replace(/\([^()]*\)/g, ' ')
    .replace(/[\s_:-]+/g, ' ')
    .trim()
    .toLowerCase();
}

/** The index of the column with the first of these names that the table has, else -1. */
export function columnOf(table: Table, ...names: readonly string[]): number {
  const labels = table.header.cells.map((cell) => normalizeLabel(cell.text));
  return names.map((name) => labels.indexOf(name)).find((index) => index >= 0) ?? -1;
}

/**
 * Finds pipe tables among the lines that `isProse` allows. markdown-it gives no columns, and drops a
 * table whose header and rule differ in width, which people still mean as a table.
 */
export function findTables(file: TextFile, isProse: (line: number) => boolean): Table[] {
  const isRow = (line: number): boolean => {
    const text = file.lineText(line);
    return isProse(line) && text.includes('|') && !/^\s*#{1,6} [^|]/.test(text);
  };
  const tables: Table[] = [];
  for (let line = 1; line < file.lineCount; line++) {
    if (!isRule(file.lineText(line)) || !isRow(line) || !isRow(line - 1)) continue;
    const header = splitRow(file, line - 1);
    const rows: Row[] = [];
    while (isRow(line + 1)) rows.push(splitRow(file, ++line));
    tables.push({ header, rows });
  }
  return tables;
}

function isRule(line: string): boolean {
  return /^[\s|:-]+$/.test(line) && line.includes('-');
}

function splitRow(file: TextFile, line: number): Row {
  const span = file.lineSpan(line);
  const cells: Cell[] = [];
  let start = span.start;
  for (let offset = span.start; offset <= span.end; offset++) {
    if (offset < span.end && (file.text[offset] !== '|' || file.text[offset - 1] === '\\')) continue;
    const cell = new MarkdownCell(file, trimmed(file, start, offset));
    const isOutsideOuterPipe = start === span.start || offset === span.end;
    if (!isOutsideOuterPipe || cell.span.end > cell.span.start) cells.push(cell);
    start = offset + 1;
  }
  return { file, span, cells };
}

/** An empty cell's span lies after its first space, where text would be typed. */
function trimmed(file: TextFile, from: number, to: number): Span {
  const padded = file.text.slice(from, to);
  const length = padded.trim().length;
  const start = length === 0 ? Math.min(from + 1, to) : to - padded.trimStart().length;
  return { start, end: start + length };
}

class MarkdownCell implements Cell {
  constructor(
    readonly file: TextFile,
    readonly span: Span,
  ) {}

  get text(): string {
    return plainText(this.file.slice(this.span).replaceAll('\\|', '|'));
  }
}
