import { parseCsv } from '../../text/csv';
import { isRecord } from '../../text/field';
import { parseJsonLines } from '../../text/json';
import type { Located } from '../../text/text-file';
import { excerpt, listOf } from '../../text/wording';
import type { ArtifactClass } from '../artifact-class';
import { type Fact, factType } from '../fact';
import type { Reader } from '../reader';
import { workKey, workReferences } from '../references';
import { dayOrderOf, readDay, readMinutes } from './cells';

export const TIME_FOLDERS = ['metrics/time', 'docs/metrics/time'] as const;

/** Time that someone logged. `at` covers its row. */
export interface TimeEntry extends Fact {
  readonly day: string;
  /** As it is written: an address or a name. */
  readonly contributor: string;
  readonly workId?: string;
  readonly minutes: number;
  readonly category?: string;
  readonly note?: string;
}

export const timeEntries = factType<TimeEntry>((entry) => workKey(entry.workId ?? ''));

/** The methodology's names first, then those that spreadsheets and trackers give. */
const COLUMNS = {
  date: ['date', 'day', 'work date'],
  contributor: ['contributor id', 'contributor', 'email', 'author', 'user', 'person'],
  work: ['work unit id', 'work unit', 'work item id', 'work item', 'issue key', 'task id', 'spark id'],
  minutes: ['minutes', 'mins', 'duration minutes'],
  hours: ['hours', 'duration hours'],
  category: ['category'],
  note: ['note', 'notes', 'comment', 'description'],
} as const;

type Column = keyof typeof COLUMNS;

interface Cell {
  readonly text: string;
  readonly at: Located;
}

interface TimeRow {
  readonly at: Located;
  cell(column: Column): Cell | undefined;
}

export const timeLog: ArtifactClass = {
  name: 'time-log',
  homes: () => TIME_FOLDERS.map((path) => ({ path, pattern: /\.(?:csv|jsonl)$/i })),
  read(reader) {
    const rows = /\.csv$/i.test(reader.file.path) ? csvRows(reader) : jsonRows(reader);
    const order = dayOrderOf(rows.map((row) => row.cell('date')?.text ?? ''));
    for (const row of rows) readEntry(reader, row, order);
  },
};

function readEntry(reader: Reader, row: TimeRow, order: ReturnType<typeof dayOrderOf>): void {
  const unit = row.cell('minutes') ? 'minutes' : 'hours';
  const [date, amount, work] = [row.cell('date'), row.cell(unit), row.cell('work')];
  if (!date || !amount) {
    const message = `This time entry has no ${date ? 'minutes' : 'date'}, so it is not counted. Fill it in.`;
    reader.report({ code: 'missing-field', at: row.at, message });
    return;
  }
  const [day, minutes] = [readDay(date.text, order), readMinutes(amount.text, unit)];
  const refuse = ({ text, at }: Cell, fault: string): void =>
    reader.report({ code: 'invalid-value', at, message: `"${excerpt(text, 50)}" ${fault}.` });
  if ('fault' in day) refuse(date, day.fault);
  if ('fault' in minutes) refuse(amount, minutes.fault);
  if ('fault' in day || 'fault' in minutes) return;

  // A log is history: an item that has left the plan since is no fault of it.
  if (work) reader.add(workReferences, { target: work.text, at: work.at, isLoose: true });
  reader.add(timeEntries, {
    at: row.at,
    day: day.value,
    contributor: row.cell('contributor')?.text ?? '',
    workId: work?.text,
    minutes: minutes.value,
    category: row.cell('category')?.text,
    note: row.cell('note')?.text,
  });
}

function csvRows(reader: Reader): TimeRow[] {
  const table = parseCsv(reader.file, reader.report, Object.values(COLUMNS).flat());
  if (!table) return [];
  const labels = table.header.cells.map(({ text }) => text);
  const indexOf = columnFinder(labels);
  const lacking = [
    indexOf('date') < 0 ? 'date' : [],
    Math.max(indexOf('minutes'), indexOf('hours')) < 0 ? 'minutes' : [],
  ];
  if (lacking.flat().length > 0) {
    const message = `This time log has no ${listOf(lacking.flat(), 'or')} column, so it is not counted. Head it date,contributor_id,work_unit_id,minutes.`;
    reader.report({ code: 'missing-field', at: table.header, message });
    return [];
  }
  return table.rows.flatMap((row) => {
    const first = row.cells.find(({ text }) => text !== '')?.text ?? '#';
    // Spreadsheets end with a sum, and files that were joined repeat their header.
    if (/^(?:#|(?:grand |sub)?(?:totals?|sum)\b)/i.test(first) || first === labels.find(Boolean)) return [];
    const extra = row.cells.slice(labels.length).find(({ text }) => text !== '');
    if (extra) {
      const message =
        'This row has more cells than the header, so it is not counted. Put quotes around a cell that holds the delimiter.';
      reader.report({ code: 'syntax-error', at: extra, message });
      return [];
    }
    const cell = (column: Column): Cell | undefined => {
      const at = row.cells[indexOf(column)];
      return at?.text ? { text: at.text, at } : undefined;
    };
    return { at: row, cell };
  });
}

function jsonRows({ file, report }: Reader): TimeRow[] {
  return [...parseJsonLines(file, report)]
    .filter(({ isWhole }) => isWhole)
    .map(({ root }) => {
      const keys = isRecord(root.value) ? Object.keys(root.value) : [];
      const indexOf = columnFinder(keys);
      const cell = (column: Column): Cell | undefined => {
        const at = root.get(keys[indexOf(column)] ?? column);
        const text = typeof at.value === 'string' ? at.value.trim() : JSON.stringify(at.value ?? '');
        return text === '' || text === '""' ? undefined : { text, at };
      };
      return { at: { file, span: root.source.region }, cell };
    });
}

/** Gives a column's place among the labels, or -1. Case and punctuation make no difference. */
function columnFinder(labels: readonly string[]): (column: Column) => number {
  const squeeze = (label: string): string => label.toLowerCase().replace(/[^a-z]/g, '');
  const squeezed = labels.map(squeeze);
  const places = new Map<Column, number>();
  return (column) => {
    const place =
      places.get(column) ??
      COLUMNS[column].map((name) => squeezed.indexOf(squeeze(name))).find((at) => at >= 0);
    places.set(column, place ?? -1);
    return place ?? -1;
  };
}
