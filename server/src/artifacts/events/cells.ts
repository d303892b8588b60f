/** Days and durations as spreadsheets spell them. What can be read in two ways is refused, never guessed. */
import { isDay } from '../../text/time';

export type Reading<T> = { readonly value: T } | { readonly fault: string };
export type DayOrder = 'day-first' | 'month-first';

const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);
const CLOCK = /[t ]\d\d?:\d\d[\d:.]* ?(?:[ap]m|z|utc|[+-][\d:]+)?$/i;
const YEAR_FIRST = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)$/;
const YEAR_LAST = /^(\d\d?)([-/.])(\d\d?)\2(\d{4})$/;
const DAY_THEN_NAME = /^(?<day>\d\d?)[-. ]{1,2}(?<name>[a-z]{3,9})[-., ]{1,2}(?<year>\d{4})$/i;
const NAME_THEN_DAY = /^(?<name>[a-z]{3,9})\.? (?<day>\d\d?),? (?<year>\d{4})$/i;
const LONGEST_CELL = 50;

/** The order that a column's dates prove: 13/04/2026 has its day first. Undefined if none do, or they disagree. */
export function dayOrderOf(cells: readonly string[]): DayOrder | undefined {
  const proven = new Set(cells.flatMap((cell) => orderProvenBy(cell) ?? []));
  return proven.size === 1 ? [...proven][0] : undefined;
}

/** A time of day is dropped: the entry belongs to the day that is written. */
export function readDay(cell: string, columnOrder?: DayOrder): Reading<string> {
  const text = withoutClock(cell);
  const named = (DAY_THEN_NAME.exec(text) ?? NAME_THEN_DAY.exec(text))?.groups;
  if (named) {
    const month = MONTHS.findIndex((name) => name.startsWith(named.name?.toLowerCase() ?? '')) + 1;
    return realDay(named.year, String(month), named.day);
  }
  const [, first, , second, year] = YEAR_LAST.exec(text) ?? [];
  if (year === undefined) return realDay(...(YEAR_FIRST.exec(text)?.slice(1) ?? []));
  const [dayFirst, monthFirst] = [realDay(year, second, first), realDay(year, first, second)];
  const order = orderProvenBy(cell) ?? columnOrder;
  if (!order && 'value' in dayFirst && 'value' in monthFirst && dayFirst.value !== monthFirst.value) {
    return { fault: `is ambiguous. Write ${dayFirst.value} or ${monthFirst.value}` };
  }
  return order === 'month-first' ? monthFirst : dayFirst;
}

export function readMinutes(cell: string, unit: 'minutes' | 'hours'): Reading<number> {
  const [, hours, minutes] = /^(\d{1,4}):([0-5]\d)(?::00)?$/.exec(cell) ?? [];
  if (hours && unit === 'hours') return { value: Number(hours) * 60 + Number(minutes) };
  // No entry is of a thousand hours, but one may be of a thousand minutes.
  if (unit === 'minutes' && /^[1-9]\d{0,2}[.,]\d{3}$/.test(cell)) {
    return { fault: 'is ambiguous. Write it without a thousands separator, and with at most two decimals' };
  }
  if (!/^\+?(?:\d{1,6}(?:[.,]\d+)?|[.,]\d+)$/.test(cell)) {
    return { fault: `is not a number of ${unit}. Write one such as ${unit === 'hours' ? '1.5' : '90'}` };
  }
  const amount = Number(cell.replace(',', '.')) * (unit === 'hours' ? 60 : 1);
  return { value: Math.round(amount * 100) / 100 };
}

function orderProvenBy(cell: string): DayOrder | undefined {
  const [, first, separator, second] = YEAR_LAST.exec(withoutClock(cell)) ?? [];
  if (Number(second) > 12) return 'month-first';
  // Wherever dots are used, the day comes first.
  return Number(first) > 12 || separator === '.' ? 'day-first' : undefined;
}

function withoutClock(cell: string): string {
  return cell.slice(0, LONGEST_CELL).replace(CLOCK, '');
}

function realDay(year = '', month = '', day = ''): Reading<string> {
  const value = `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  return isDay(value)
    ? { value }
    : { fault: 'is not a real date with its year in full. Write one such as 2026-04-11' };
}
