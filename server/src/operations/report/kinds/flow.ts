import { compareText } from '../../../host/repo-path';
import { type Progress, progressOn } from '../../../tracking/progress';
import { addDays, daysBetween, holdsDay, mondayOf } from '../../../tracking/windows';
import { groupBy } from '../../../workspace/group-by';
import { figure, section, summary } from '../document';
import { COMMITS_COLUMN, NAME_COLUMNS, progressRow, STATUS_COLUMN, totalsOf, totalsSection } from '../parts';
import { defineReport } from '../report-kind';

export const flow = defineReport({
  title: 'Flow',
  description: 'Work in progress, ageing, cycle time and throughput',
  async compute({ workspace, window, day, stream, past }) {
    const progress = progressOn(workspace, await past(), day);
    const open = progress
      .filter(isUnderWay)
      .map((one) => ({
        ...progressRow(one, {}),
        started: one.started,
        age_days: daysSince(one.started, day),
      }))
      .sort((a, b) => (b.age_days ?? -1) - (a.age_days ?? -1));
    const done = progress
      .flatMap((one) => {
        const { started, finished } = one;
        if (finished === undefined || !holdsDay(window, finished)) return [];
        return { ...progressRow(one, {}), started, finished, cycle_days: daysSince(started, finished) };
      })
      .sort((a, b) => compareText(a.finished, b.finished));
    const cycles = done.flatMap(({ cycle_days: days }) => days ?? []).sort((a, b) => a - b);
    const byWeek = groupBy(done, ({ finished }) => [mondayOf(finished)]);
    return {
      ...totalsOf(stream),
      in_progress: open,
      finished: done,
      cycle_time: {
        items: cycles.length,
        median_days: median(cycles),
        p85_days: cycles[Math.ceil(cycles.length * 0.85) - 1],
      },
      throughput: weeksBetween(done[0]?.finished, done.at(-1)?.finished).map((week) => {
        const items = byWeek.get(week) ?? [];
        return { week, items: items.map(({ id }) => id), hashes: allHashes(items) };
      }),
    };
  },
  sections: (data) => [
    summary(
      'Summary',
      {
        'In progress': figure(allHashes(data.in_progress), data.in_progress.length),
        'Items finished': figure(allHashes(data.finished), data.finished.length),
        'Median cycle days': data.cycle_time.median_days,
        '85th percentile': data.cycle_time.p85_days,
      },
      'Calendar days, from the first commit or the first Charge that has the item under way.',
    ),
    section(
      'Work in progress',
      data.in_progress,
      {
        ...NAME_COLUMNS,
        ...STATUS_COLUMN,
        Started: ({ started }) => started,
        'Age in days': ({ age_days: days }) => days,
        ...COMMITS_COLUMN,
      },
      { caption: 'Oldest first.', whenEmpty: 'No item of the plan is in progress.' },
    ),
    section(
      'Finished',
      data.finished,
      {
        ...NAME_COLUMNS,
        Started: ({ started }) => started,
        Finished: ({ finished }) => finished,
        'Cycle days': ({ cycle_days: days }) => days,
        ...COMMITS_COLUMN,
      },
      { whenEmpty: 'No item of the plan was finished.' },
    ),
    section('Throughput', data.throughput, {
      'Week of': ({ week }) => week,
      'Items finished': ({ items, hashes }) => figure(hashes, items.length),
    }),
    totalsSection(data),
  ],
});

/** Work with commits is under way, whether or not anyone has said so. */
function isUnderWay({ status, started }: Progress): boolean {
  if (status === 'in-progress' || status === 'blocked') return true;
  return started !== undefined && (status === 'planned' || status === 'backlog');
}

/** Unknown where the first commit came after the end. */
function daysSince(start: string | undefined, end: string): number | undefined {
  return start !== undefined && start <= end ? daysBetween(start, end) : undefined;
}

function median(sorted: readonly number[]): number | undefined {
  const [low, high] = [sorted[(sorted.length - 1) >> 1], sorted[sorted.length >> 1]];
  return low === undefined || high === undefined ? undefined : (low + high) / 2;
}

/** Each Monday, so that a week in which nothing was finished shows. */
function weeksBetween(first: string | undefined, last: string | undefined): string[] {
  if (first === undefined || last === undefined) return [];
  const length = daysBetween(mondayOf(first), mondayOf(last)) / 7 + 1;
  return Array.from({ length }, (_, index) => addDays(mondayOf(first), index * 7));
}

function allHashes(rows: readonly { readonly hashes: readonly string[] }[]): string[] {
  return [...new Set(rows.flatMap(({ hashes }) => hashes))];
}
