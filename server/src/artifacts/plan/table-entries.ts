/** Turns a table of the plan into entries. It knows only `Table`, so any tabular format can use it. */
import { plainText } from '../../text/markdown-syntax';
import { type Cell, columnOf, type Row, type Table } from '../../text/table';
import { NONE } from '../few';
import { type Reference, workKey } from '../references';
import { dependenciesIn } from './dependencies';
import { idsInCell, kindNamed, kindUnder } from './labelled-id';
import { followsScheme } from './mentions';
import { chosen, filledIn } from './placeholder';
import { readPhase, readStatus, statusRemark } from './status-words';
import type { WorkEntry, WorkOrigin } from './work-entry';
import { familyOf, impliedAncestors, impliedParent } from './work-id';

/** Lowest first: a table that has a task and a story column lists tasks. */
const LEVELS = ['task', 'spark', 'story', 'ingot', 'epic', 'milestone', 'product spark'];
const PLAIN_IDS = ['id', 'wbs id', 'wbs', 'wbs code', 'work item id', 'item id'];
const TITLES = ['title', 'name', 'summary', 'intent', 'item', 'work item', 'deliverable', 'requirement'];
const NOT_WORK = ['risk', 'question', 'assumption', 'decision', 'theme', 'term', 'stakeholder'];
const PLAIN_OPENING =
  /^\| (M\d+(?:E\d+(?:S\d+(?:T\d+)?)?)?) +\| ([A-Za-z](?:[A-Za-z\d ,.'-]*[A-Za-z\d.])?) +\|/;

interface IdColumn {
  readonly index: number;
  readonly level?: string;
  accepts(id: string): boolean;
}

/** `titles` leaves out what the other columns say, which is most of the cost. */
export type Detail = 'titles' | 'everything';

export function tableEntries(table: Table, origin: WorkOrigin, detail: Detail = 'everything'): WorkEntry[] {
  const idColumn = idColumnsOf(table).find((column) => holdsIds(table, column));
  if (!idColumn) return [];
  const columns = columnsBeside(table, idColumn);
  const entries: WorkEntry[] = [];
  const maySkim = detail === 'titles' && idColumn.index === 0 && columns.title === 1;
  for (const row of table.rows) {
    const plain = maySkim ? plainEntry(row, origin) : undefined;
    if (plain && idColumn.accepts(plain.id)) {
      entries.push(plain);
      continue;
    }
    const { cells } = row;
    for (const { target: id, at, title } of idsInCell(cells[idColumn.index])) {
      if (!idColumn.accepts(id)) continue;
      const entry = { id, at, origin, title: filledIn(cellIn(cells, columns.title)?.text) ?? title };
      entries.push(detail === 'titles' ? entry : withDetails(entry, cells, columns, idColumn));
    }
  }
  return entries;
}

/** A short cut for a row that opens with a bare id and a title without markup. Undefined for any other. */
function plainEntry({ file, span }: Row, origin: WorkOrigin): WorkEntry | undefined {
  const match = PLAIN_OPENING.exec(file.slice(span));
  if (!match) return undefined;
  const { 1: id = '', 2: title } = match;
  const start = span.start + '| '.length;
  return { id, at: file.at(start, start + id.length), origin, title: filledIn(title) };
}

/** A negative index would be looked up as a property, which is far slower. */
function cellIn(cells: readonly Cell[], column: number): Cell | undefined {
  return column < 0 ? undefined : cells[column];
}

/** Once that column holds an id, no later row can change how the table is read. */
export function likeliestIdColumn(table: Table): { index: number; holdsIds: boolean } | undefined {
  const [column] = idColumnsOf(table);
  return column && { index: column.index, holdsIds: holdsIds(table, column) };
}

function holdsIds({ rows }: Table, column: IdColumn): boolean {
  return rows.some((row) => idsInCell(row.cells[column.index]).some(({ target }) => column.accepts(target)));
}

/** The columns that may hold the row's own id, the likeliest first. */
function idColumnsOf(table: Table): IdColumn[] {
  const { labels } = table;
  const [first = '', second = ''] = labels;
  const isPlainId = (id: string): boolean =>
    familyOf(id) === 'wbs' || (!NOT_WORK.includes(second) && /\d/.test(id) && !/^T?\d+$/.test(id));
  const isLevel = LEVELS.includes(first);
  return [
    { index: columnOf(table, ...PLAIN_IDS), accepts: isPlainId },
    ...LEVELS.map((level) => ({ index: labels.indexOf(`${level} id`), level, accepts: isNoTotal })),
    { index: isLevel ? 0 : -1, level: first, accepts: followsScheme },
    { index: labels.indexOf('dependent item'), accepts: followsScheme },
    { index: second === 'milestone' ? 1 : -1, accepts: (id: string) => familyOf(id) === 'wbs' },
  ].filter(({ index }) => index >= 0);
}

/** A spreadsheet's last row often adds up the estimates. */
function isNoTotal(id: string): boolean {
  return !/^(?:(?:sub-?)?totals?|sum)$/i.test(id);
}

type Columns = Readonly<
  Record<'title' | 'parent' | 'type' | 'status' | 'dependsOn' | 'phase' | 'acceptance' | 'estimate', number>
>;

function columnsBeside(table: Table, { index, level }: IdColumn): Columns {
  const { labels } = table;
  const find = (names: readonly string[], taken = index): number =>
    names.map((name) => labels.indexOf(name)).find((at) => at >= 0 && at !== index && at !== taken) ?? -1;
  const own = level ? [level, `${level} title`, `${level} name`, `user ${level}`] : [];
  const title = find([...own, ...TITLES, ...(level ? [] : LEVELS), 'description']);
  const above = LEVELS.slice(level ? LEVELS.indexOf(level) + 1 : 2);
  return {
    title,
    parent: find(['parent', 'parent id', ...above.flatMap((up) => [`parent ${up}`, `${up} id`, up])], title),
    type: find(['work type', 'kind', ...(labels.includes('dependent item') ? [] : ['type'])]),
    status: find(['status', 'state']),
    dependsOn: find(['dependencies', 'depends on', 'dependency', 'depends', 'deps', 'blocked by']),
    phase: find(['phase prefix', 'phase']),
    acceptance: find(['acceptance criteria', 'acceptance', 'ac', 'done when']),
    estimate: find(['estimate', 'est', 'est.', 'points', 'size', 'effort']),
  };
}

function withDetails(
  { id, at, origin, title }: WorkEntry,
  cells: readonly Cell[],
  columns: Columns,
  { level }: IdColumn,
): WorkEntry {
  const type = chosen(cellIn(cells, columns.type)?.text)?.toLowerCase();
  const statusText = cellIn(cells, columns.status)?.text;
  const status = readStatus(statusText);
  return {
    id,
    at,
    origin,
    title,
    kind: kindNamed(type) ?? kindUnder(level, id),
    type: kindNamed(type) ? undefined : type,
    status,
    reason: status === 'blocked' || status === 'banked' ? statusRemark(statusText) : undefined,
    parent: parentIn(cellIn(cells, columns.parent), id),
    dependsOn: dependenciesIn(cellIn(cells, columns.dependsOn), id),
    phase: readPhase(cellIn(cells, columns.phase)?.text),
    acceptance: criteriaIn(cellIn(cells, columns.acceptance)),
    estimate: chosen(cellIn(cells, columns.estimate)?.text),
  };
}

/** A story's milestone column does not lift it out of its epic, and a name or a bare number is no id. */
function parentIn(cell: Cell | undefined, id: string): Reference | undefined {
  const parent = idsInCell(cell).find(({ target }) => followsScheme(target) || /^\p{L}.*\d/u.test(target));
  if (!parent || parent.target === impliedParent(id)) return parent;
  return impliedAncestors(workKey(id)).includes(workKey(parent.target), 1) ? undefined : parent;
}

/** Semicolons and line breaks divide a cell's criteria. */
function criteriaIn(cell: Cell | undefined): readonly string[] {
  if (!cell) return NONE;
  const source = cell.file.slice(cell.span);
  const lines = /<br/i.test(source) ? source.split(/<br\s*\/?>/i).map(plainText) : [cell.text];
  return lines
    .flatMap((line) => line.split(/;\s|\n/))
    .flatMap((criterion) => filledIn(criterion.replace(/^\s*[-•]\s/, '').trim()) ?? []);
}
