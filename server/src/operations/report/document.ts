/** What every report is turned into, and every format is rendered from. All its text is plain. */
import { compareText } from '../../host/repo-path';

/** A number that can be opened down to its commits. */
export interface Figure {
  readonly value: number;
  readonly hashes: readonly string[];
}

export type Cell = string | number | Figure | undefined;

export interface Section {
  readonly title: string;
  /** How to read it. */
  readonly caption?: string;
  readonly columns: readonly string[];
  readonly rows: readonly (readonly Cell[])[];
  /** Said in place of an empty table. Without it, an empty section is left out. */
  readonly whenEmpty?: string;
  /** Its one row holds the headline figures. */
  readonly isSummary?: boolean;
}

export interface ListedCommit {
  readonly hash: string;
  readonly day: string;
  readonly contributor: string;
  readonly subject: string;
}

export interface ReportDocument {
  readonly title: string;
  /** The window, the revision and the filters. */
  readonly subtitle: string;
  readonly notes: readonly string[];
  readonly sections: readonly Section[];
  /** By hash. Given where figures are to be opened. */
  readonly commits?: ReadonlyMap<string, ListedCommit>;
}

const SHORT_HASH = 10;

/** The commits themselves, counted, unless the figure is another measure of them. */
export function figure(hashes: readonly string[], value = hashes.length): Figure {
  return { value, hashes };
}

/** A section from items, and for each column's name the way to get its cell. */
export function section<Item>(
  title: string,
  items: readonly Item[],
  columns: Readonly<Record<string, (item: Item) => Cell>>,
  words: Pick<Section, 'caption' | 'whenEmpty'> = {},
): Section {
  const cells = Object.values(columns);
  return {
    title,
    ...words,
    columns: Object.keys(columns),
    rows: items.map((item) => cells.map((cell) => cell(item))),
  };
}

/** A section of one row. */
export function summary(title: string, cells: Readonly<Record<string, Cell>>, caption?: string): Section {
  return { title, caption, columns: Object.keys(cells), rows: [Object.values(cells)], isSummary: true };
}

export function textOf(cell: Cell): string {
  return String(typeof cell === 'object' ? cell.value : (cell ?? ''));
}

export function isNumeric({ rows }: Section, column: number): boolean {
  return rows.some((row) => row[column] !== undefined && typeof row[column] !== 'string');
}

export function shortHash(hash: string): string {
  return hash.slice(0, SHORT_HASH);
}

/** The latest day first. */
export function commitsBehind({ commits }: ReportDocument, cell: Cell): ListedCommit[] {
  if (!commits || typeof cell !== 'object') return [];
  return cell.hashes.flatMap((hash) => commits.get(hash) ?? []).sort((a, b) => compareText(b.day, a.day));
}

/** Each figure of a row that has commits to show, with its column's name. */
export function openFigures(
  document: ReportDocument,
  { columns }: Section,
  row: readonly Cell[],
): { column: string; commits: ListedCommit[] }[] {
  return columns
    .map((column, index) => ({ column, commits: commitsBehind(document, row[index]) }))
    .filter(({ commits }) => commits.length > 0);
}

export function commitLine({ hash, day, contributor, subject }: ListedCommit): string {
  return `${shortHash(hash)} ${day} ${contributor} ${subject}`;
}

/** For people: without empty sections and columns, and with long tables cut short. */
export function abridged(document: ReportDocument, maxRows: number): ReportDocument {
  const sections = document.sections
    .filter(({ rows, whenEmpty }) => rows.length > 0 || whenEmpty !== undefined)
    .map((whole) => {
      const rows = whole.rows.slice(0, maxRows);
      const isUsed = whole.columns.map((_, index) => rows.some((row) => textOf(row[index]) !== ''));
      const cut =
        rows.length < whole.rows.length
          ? `The first ${rows.length} of ${whole.rows.length}; --all shows the rest.`
          : '';
      return {
        ...whole,
        caption: rows.length > 0 ? `${whole.caption ?? ''} ${cut}`.trim() : undefined,
        columns: whole.columns.filter((_, index) => isUsed[index]),
        rows: rows.map((row) => row.filter((_, index) => isUsed[index])),
      };
    });
  return { ...document, sections };
}
