import { renderCsv as renderRows } from '../../../text/edit-csv';
import { type Cell, openFigures, type ReportDocument, type Section, textOf } from '../document';

type Fields = readonly (readonly [column: string, cell: Cell])[];

/** One rectangular table, so that a spreadsheet can filter it: a row names its section, and fills that section's columns. */
export function renderCsv(document: ReportDocument): string {
  const notes: Section = { title: 'Notes', columns: ['Note'], rows: document.notes.map((note) => [note]) };
  const records = [...document.sections, notes].flatMap((section) =>
    section.rows.map((row): Fields => {
      const hashes = openFigures(document, section, row).map(
        ({ column, commits }) => [`${column} hashes`, commits.map(({ hash }) => hash).join(' ')] as const,
      );
      return [
        ['Section', section.title],
        ...section.columns.map((name, at) => [name, row[at]] as const),
        ...hashes,
      ];
    }),
  );
  const declared = ['Section', ...document.sections.flatMap(({ columns }) => columns)];
  const header = [
    ...new Set([...declared, ...records.flatMap((fields) => fields.map(([column]) => column))]),
  ];
  const rows = records
    .map((fields) => new Map(fields))
    .map((cells) => header.map((column) => cells.get(column)));
  return renderRows([header, ...rows.map((row) => row.map(textOf))]);
}
