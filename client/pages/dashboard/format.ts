import type { Activity, Period } from '../../../server/src/protocol';

/** The server has placed each commit in a day already, so no time zone applies again. */
const dates = (parts: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
  new Intl.DateTimeFormat('en', { ...parts, timeZone: 'UTC' });

const FULL = dates({ year: 'numeric', month: 'short', day: 'numeric' });
const SHORT = dates({ month: 'short', day: 'numeric' });
const TICKS = {
  day: SHORT,
  week: SHORT,
  month: dates({ year: 'numeric', month: 'short' }),
  year: dates({ year: 'numeric' }),
};

export function figure(amount: number): string {
  return amount.toLocaleString('en');
}

export function commitCount(amount: number): string {
  return `${figure(amount)} ${amount === 1 ? 'commit' : 'commits'}`;
}

/** Rounding never claims none or all where there is an exception. */
export function percent(part: number, whole: number): string {
  if (part === 0) return '0%';
  return part === whole ? '100%' : `${Math.min(99, Math.max(1, Math.round((100 * part) / whole)))}%`;
}

export function dayName(day: string): string {
  return Number.isNaN(Date.parse(day)) ? 'No date' : FULL.format(Date.parse(day));
}

export function periodName({ since, until }: Period): string {
  return FULL.formatRange(Date.parse(since), Date.parse(until));
}

export function tickName({ since }: Period, step: Activity['step']): string {
  return TICKS[step].format(Date.parse(since));
}
