import { plainText } from './markdown-syntax';
import type { Located, Span, TextFile } from './text-file';

export interface Cell extends Located {
  /** The content without markup. `span` covers it with its markup, and without padding. */
  readonly text: string;
}

export interface Row extends Located {
  /** May be split anew at each use, so that a long table never holds all its cells at once. */
  readonly cells: readonly Cell[];
}

export interface Table {
  readonly header: Row;
  /** The names of the columns, as `normalizeLabel` gives them. */
  readonly labels: readonly string[];
  /** Every row under the header, empty ones included. */
  readonly rows: readonly Row[];
}

const PLAIN_LABEL = /^(?:[A-Za-z]+ ){0,5}[A-Za-z]+$/;

/** Lower case, single spaces and no note in brackets: `Estimate (hrs)` and `SPARK_ID` become plain names. */
export function normalizeLabel(label: string): string {
  if (PLAIN_LABEL.test(label)) return label.toLowerCase();
  return label
    .replace(/\([^()]*\)/g, ' ')
    .replace(/[\s_:-]+/g, ' ')
    .trim()
    .toLowerCase();
}

/** The index of the column with the first of these names that the table has, else -1. */
export function columnOf(table: Table, ...names: readonly string[]): number {
  const { labels } = table;
  for (const name of names) if (labels.includes(name)) return labels.indexOf(name);
  return -1;
}

export function labelsOf({ cells }: Row): string[] {
  return cells.map((cell) => normalizeLabel(cell.text));
}

/**
 * Finds pipe tables among the lines that `isProse` allows. markdown-it gives no columns, and drops a
 * table whose header and rule differ in width, which people still mean as a table.
 */
export function findTables(file: TextFile, isProse: (line: number) => boolean): Table[] {
  const tables: Table[] = [];
  let rows: Row[] | undefined;
  let lastRow = -2;
  // Lines without a pipe are never looked at.
  for (let pipe = file.text.indexOf('|'); pipe >= 0;) {
    const line = file.lineAt(pipe);
    const span = file.lineSpan(line);
    pipe = file.text.indexOf('|', span.end);
    const text = file.slice(span);
    if (/^\s*#{1,6} [^|]/.test(text) || !isProse(line)) continue;
    if (line !== lastRow + 1) rows = undefined;
    else if (rows) rows.push(new MarkdownRow(file, span.start, span.end));
    else if (isRule(text)) {
      const above = { file, span: file.lineSpan(line - 1) };
      const header = { ...above, cells: splitRow(above) };
      tables.push({ header, labels: labelsOf(header), rows: (rows = []) });
    }
    lastRow = line;
  }
  return tables;
}

function isRule(line: string): boolean {
  return /^[\s|:-]+$/.test(line) && line.includes('-');
}

class MarkdownRow implements Row {
  constructor(
    readonly file: TextFile,
    private readonly start: number,
    private readonly end: number,
  ) {}

  get span(): Span {
    return { start: this.start, end: this.end };
  }

  get cells(): readonly Cell[] {
    return splitRow(this);
  }
}

function splitRow({ file, span }: Located): Cell[] {
  const text = file.slice(span);
  const cells: Cell[] = [];
  for (let start = 0, end; start <= text.length; start = end + 1) {
    end = text.indexOf('|', start);
    while (end > 0 && text[end - 1] === '\\') end = text.indexOf('|', end + 1);
    if (end < 0) end = text.length;
    const isOutsideOuterPipe = start === 0 || end === text.length;
    if (!isOutsideOuterPipe || text.slice(start, end).trim() !== '')
      cells.push(new MarkdownCell(file, span.start + start, span.start + end));
  }
  return cells;
}

/** Of most cells either the text or the place is wanted, or neither. */
class MarkdownCell implements Cell {
  constructor(
    readonly file: TextFile,
    private readonly from: number,
    private readonly to: number,
  ) {}

  get text(): string {
    const written = this.padded.trim();
    return plainText(written.includes('\\|') ? written.replaceAll('\\|', '|') : written);
  }

  /** An empty cell's lies after its first space, where text would be typed. */
  get span(): Span {
    const content = this.padded.trimStart();
    const start = content === '' ? Math.min(this.from + 1, this.to) : this.to - content.length;
    return { start, end: start + content.trimEnd().length };
  }

  private get padded(): string {
    return this.file.text.slice(this.from, this.to);
  }
}
