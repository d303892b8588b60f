import type { CsvTable } from './csv';
import { type Edit, inLineEndsOf, insertAt } from './edit';

export type CsvValue = string | number | undefined;

const NUMBER = /^-?\d+(?:[.,]\d+)?$/;
const FORMULA = /^(?:\s*[=+@-]|[\t\r])/;

/** A whole file, with a final line end. No cell becomes a formula in a spreadsheet. */
export function renderCsv(rows: readonly (readonly CsvValue[])[], delimiter = ','): string {
  return rows.map((row) => `${renderRow(row, delimiter, false)}\n`).join('');
}

/** Adds a row under the last one that has text, with the file's delimiter, quoting and line ends. */
export function addCsvRow({ header, rows, delimiter }: CsvTable, values: readonly CsvValue[]): Edit[] {
  const { file } = header;
  const last = rows.findLast((row) => row.cells.some((cell) => cell.text !== '')) ?? header;
  const quotesAll = header.cells.every((cell) => file.text[cell.span.start] === '"');
  const cells = Array.from({ length: Math.max(header.cells.length, values.length) }, (_, at) => values[at]);
  return inLineEndsOf(file, [insertAt(last.span.end, `\n${renderRow(cells, delimiter, quotesAll)}`)]);
}

function renderRow(values: readonly CsvValue[], delimiter: string, quotesAll: boolean): string {
  return values
    .map((value) => {
      const typed = String(value ?? '');
      // A spreadsheet reads whatever follows an apostrophe as text. `parseCsv` takes it off again.
      const text = FORMULA.test(typed) && !NUMBER.test(typed) ? `'${typed}` : typed;
      // Any usual delimiter is quoted, as a spreadsheet may split on another one than the file's.
      const needsQuotes = quotesAll || /[",;\t\r\n]|^ | $/.test(text) || text.includes(delimiter);
      return needsQuotes ? `"${text.replaceAll('"', '""')}"` : text;
    })
    .join(delimiter);
}
