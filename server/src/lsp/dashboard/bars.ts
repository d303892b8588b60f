import { type CommitEvent, isLinked } from '../../tracking/activity';
import { addDays, daysBetween, mondayOf } from '../../tracking/windows';
import { groupBy } from '../../workspace/group-by';
import type { Activity, Period, Tally } from './types';

type Step = Activity['step'];

/** The first day of the bar that holds a day, and a number of days that leads from there into the next bar. */
const STEPS: Record<Step, { startOf: (day: string) => string; stride: number }> = {
  day: { startOf: (day) => day, stride: 1 },
  week: { startOf: mondayOf, stride: 7 },
  month: { startOf: (day) => `${day.slice(0, 7)}-01`, stride: 31 },
  year: { startOf: (day) => `${day.slice(0, 4)}-01-01`, stride: 366 },
};
const MAX_BARS = 92;

/** Bars that cover the period exactly, quiet ones included, at the finest step that stays readable. */
export function barsOver(period: Period, commits: readonly CommitEvent[]): Activity {
  const days = daysBetween(period.since, period.until);
  const step =
    (['day', 'week', 'month'] as const).find((name) => days / STEPS[name].stride < MAX_BARS) ?? 'year';
  const { startOf, stride } = STEPS[step];
  const byDay = groupBy(commits, ({ day }) => [day]);
  const byStart = groupBy(byDay, ([day]) => [startOf(day)]);
  const bars: (Period & Tally)[] = [];
  for (let since = period.since; ;) {
    const start = startOf(since);
    const isLast = start === startOf(period.until);
    const until = isLast ? period.until : addDays(startOf(addDays(start, stride)), -1);
    bars.push({ since, until, ...tally((byStart.get(start) ?? []).flatMap(([, events]) => events)) });
    if (isLast) return { step, bars };
    since = addDays(until, 1);
  }
}

export function tally(commits: readonly CommitEvent[]): Tally {
  const linked = commits.filter(isLinked).length;
  return { linked, unclassified: commits.length - linked };
}
