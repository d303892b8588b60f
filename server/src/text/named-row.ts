/** Rows whose cells are given by column name, so that they fit whatever columns a team's table has. */
import type { Edit } from './edit';
import { addBlock, findSection, type SectionNames } from './edit-markdown';
import { addRow, renderTable } from './edit-table';
import type { Markdown } from './markdown';
import { columnOf, normalizeLabel, type Row, type Table } from './table';

/** A table that the methodology's templates have under a heading. */
export interface TableForm<Key extends string> {
  readonly section: SectionNames;
  /** For each cell, the labels that its column goes by. The first is used where the table has to be made. */
  readonly columns: Readonly<Record<Key, SectionNames>>;
}

/** Markdown for each cell. One that the table has no column for is left out. */
export type NamedCells<Key extends string> = { readonly [Name in Key]?: string };

export function tableIn(markdown: Markdown, { section }: TableForm<string>): Table | undefined {
  const found = findSection(markdown, section);
  return found && markdown.tablesIn(found)[0];
}

export function columnNamed(table: Table, labels: readonly string[]): number {
  return columnOf(table, ...labels.map(normalizeLabel));
}

/** The cells in the order of the table's own columns. */
export function fitCells<Key extends string>(
  table: Table,
  form: TableForm<Key>,
  cells: NamedCells<Key>,
): string[] {
  const byColumn = new Map(keysOf(form).map((key) => [columnNamed(table, form.columns[key]), cells[key]]));
  return table.header.cells.map((_, column) => byColumn.get(column) ?? '');
}

/** Adds the row to the section's table. A missing table or section is made. */
export function addNamedRow<Key extends string>(
  markdown: Markdown,
  form: TableForm<Key>,
  cells: NamedCells<Key>,
): Edit[] {
  const table = tableIn(markdown, form);
  const fitted = table ? fitCells(table, form, cells) : [];
  // A table that has none of the columns is about something else.
  if (table && fitted.some(Boolean)) return addRow(table, fitted);
  return addBlock(markdown, form.section, renderForm(form, [cells]));
}

export function renderForm<Key extends string>(
  form: TableForm<Key>,
  rows: readonly NamedCells<Key>[] = [],
): string {
  const keys = keysOf(form);
  return renderTable(
    keys.map((key) => form.columns[key][0]),
    rows.map((cells) => keys.map((key) => cells[key] ?? '')),
  );
}

function keysOf<Key extends string>(form: TableForm<Key>): Key[] {
  return Object.keys(form.columns) as Key[];
}

/** Each cell's Markdown, as it is written. */
export function cellSources({ file, cells }: Row): string[] {
  return cells.map(({ span }) => file.slice(span));
}
