/** CSV as spreadsheets and people save it, read into the same `Table` as a Markdown table. */
import { parse } from 'csv-parse/sync';
import type { Report } from './problem';
import { type Cell, labelsOf, normalizeLabel, type Row, type Table } from './table';
import type { TextFile } from './text-file';

export interface CsvTable extends Table {
  readonly delimiter: string;
}

const DELIMITERS = [',', ';', '\t'];
/** Excel's way of naming the delimiter, on a first line of its own. */
const SEP_LINE = /^"?sep=(.)"?[,;\t ]*(?:\r\n|\r|\n)/i;
/** How far down the header may lie. */
const SAMPLE_ROWS = 20;

/**
 * Undefined for a file without a row. `labels` are column names that the header is likely to have, in the form of
 * `normalizeLabel`: they tell it from a title above it.
 */
export function parseCsv(
  file: TextFile,
  report: Report,
  labels: readonly string[] = [],
): CsvTable | undefined {
  const sep = SEP_LINE.exec(file.text);
  const start = sep?.[0].length ?? 0;
  const [best] = (sep?.[1] ? [sep[1]] : DELIMITERS)
    .flatMap((delimiter) => {
      const sample = readRows(file, start, delimiter, SAMPLE_ROWS).rows;
      return sample.map((row, index) => ({ delimiter, index, score: headerScore(row, sample, labels) }));
    })
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score);
  const delimiter = best?.delimiter ?? ',';
  const { rows, brokenAt } = readRows(file, start, delimiter);
  if (brokenAt !== undefined) {
    const quote = Math.max(brokenAt, file.text.indexOf('"', brokenAt));
    const message =
      'This quote is never closed, so the rest of the file was not read. Close it, or remove it.';
    report({ code: 'syntax-error', at: file.at(quote, quote + 1), message });
  }
  const header = best && rows[best.index];
  return header && { header, labels: labelsOf(header), rows: rows.slice(best.index + 1), delimiter };
}

/** Reports each row that has text beyond the header's last column, as its cells have probably shifted. */
export function reportOverlongRows({ header, rows, delimiter }: CsvTable, report: Report): void {
  const width = header.cells.length;
  for (const { cells } of rows) {
    const at = cells.slice(width).find((cell) => cell.text !== '');
    if (!at) continue;
    const name = delimiter === '\t' ? 'a tab' : `"${delimiter}"`;
    const message = `This row has ${cells.length} cells and the header has ${width}. Put a cell that holds ${name} in double quotes, or name the column.`;
    report({ code: 'syntax-error', at, message });
  }
}

/** Known names count most, then a width that other rows share, then being about as full as the fullest row. */
function headerScore(row: Row, sample: readonly Row[], labels: readonly string[]): number {
  const filled = ({ cells }: Row): number => cells.filter((cell) => cell.text !== '').length;
  if (filled(row) === 0) return 0;
  const known = row.cells.filter((cell) => labels.includes(normalizeLabel(cell.text))).length;
  if (filled(row) === 1 || filled(row) * 2 <= Math.max(...sample.map(filled))) return known * 1000 + 1;
  const alike = sample.filter(({ cells }) => cells.length === row.cells.length).length;
  return known * 1000 + alike * 10 + Math.min(row.cells.length, 9);
}

function readRows(
  file: TextFile,
  from: number,
  delimiter: string,
  limit?: number,
): { rows: Row[]; brokenAt?: number } {
  const { text } = file;
  const bytes = Buffer.from(text.slice(from, limit === undefined ? undefined : from + limit * 4096));
  const rows: Row[] = [];
  let cells: Cell[] = [];
  // The parser counts bytes, and spans count characters.
  let [bytesRead, end] = [0, from];
  let [rowStart, cellStart] = [from, from];
  try {
    parse(bytes, {
      delimiter,
      record_delimiter: ['\r\n', '\n', '\r'],
      relax_column_count: true,
      relax_quotes: true,
      ltrim: true,
      to: limit,
      cast(value, context) {
        end += bytes.toString('utf8', bytesRead, context.bytes).length;
        bytesRead = context.bytes;
        cells.push(toCell(file, cellStart, end, value));
        cellStart = end + 1;
        return value;
      },
      on_record() {
        rows.push({ file, span: { start: rowStart, end }, cells });
        cells = [];
        rowStart = cellStart = end + (text.startsWith('\r\n', end) ? 2 : 1);
        return null;
      },
    });
  } catch {
    return { rows, brokenAt: cellStart };
  }
  return { rows };
}

function toCell(file: TextFile, from: number, to: number, value: string): Cell {
  const padded = file.text.slice(from, to);
  const start = to - padded.trimStart().length;
  // The parser keeps the quotes of a cell that has spaces after them.
  const unquoted = /"\s+$/.test(padded) ? value.trim().replace(/^"(.*)"$/s, '$1') : value;
  const text = unquoted
    .replace(/\r\n?/g, '\n')
    .replace(/^'(?=[=+@-])/, '')
    .trim();
  return { file, span: { start, end: start + padded.trim().length }, text };
}
