import { timeLog } from '../../../artifacts/events/time-log';
import { problems } from '../../../artifacts/reader';
import { compareText } from '../../../host/repo-path';
import { lineOf } from '../../../text/text-file';
import { isLinked } from '../../../tracking/activity';
import type { FileEvent } from '../../../tracking/events';
import { lineageOf, rolledUp, type WorkUnit, workUnits } from '../../../tracking/roll-up';
import { groupBy } from '../../../workspace/group-by';
import { type Cell, section, summary } from '../document';
import { eventRow, eventsSection, NAME_COLUMNS } from '../parts';
import { defineReport } from '../report-kind';

interface Sum {
  readonly minutes: number;
  readonly entries: number;
}

const SUM_COLUMNS: Readonly<Record<string, (sum: Sum) => Cell>> = {
  Minutes: ({ minutes }) => minutes,
  Hours: ({ minutes }) => rounded(minutes / 60),
  Entries: ({ entries }) => entries,
};

export const time = defineReport({
  title: 'Logged time',
  description: 'The time that people logged, by work, contributor and category',
  skipsCommits: true,
  compute({ workspace, stream }) {
    const entries = stream.others.filter(({ kind }) => kind === 'time');
    const sumsBy = (nameOf: (entry: FileEvent) => string | undefined): (Sum & { id: string })[] =>
      [...groupBy(entries, (entry) => [nameOf(entry) ?? '(none)'])]
        .sort(([a], [b]) => compareText(a, b))
        .map(([id, group]) => ({ id, ...sumOf(group) }));
    const units = workUnits(workspace, entries);
    const parents = new Set(units.flatMap(({ id }) => lineageOf(workspace, id).slice(1)));
    return {
      totals: {
        ...sumOf(entries),
        unclassified_minutes: sumOf(entries.filter((entry) => !isLinked(entry))).minutes,
      },
      work_units: units.map(unitSum),
      roll_up: rolledUp(workspace, entries)
        .filter(({ id }) => parents.has(id))
        .map(unitSum),
      contributors: sumsBy(({ contributor }) => contributor),
      categories: entries.some(({ category }) => category) ? sumsBy(({ category }) => category) : [],
      entries: entries.map(eventRow),
      problems: workspace.facts
        .all(problems)
        .filter(({ at }) => workspace.classOf(at.file.path) === timeLog)
        .map(({ at, code, message }) => ({ file: at.file.path, line: lineOf(at), code, message }))
        .sort((a, b) => compareText(a.file, b.file) || a.line - b.line),
    };
  },
  sections: (data) => [
    summary(
      'Totals',
      {
        Minutes: data.totals.minutes,
        Hours: rounded(data.totals.minutes / 60),
        Entries: data.totals.entries,
        'Unclassified minutes': data.totals.unclassified_minutes,
      },
      'Only time that was logged. Commits are never counted as hours.',
    ),
    section('Not counted', data.problems, {
      Source: ({ file, line }) => `${file}:${line}`,
      Problem: ({ message }) => message,
    }),
    section('Work units', data.work_units, { ...NAME_COLUMNS, ...SUM_COLUMNS }),
    section('Rolled up', data.roll_up, { ...NAME_COLUMNS, ...SUM_COLUMNS }),
    section('Contributors', data.contributors, { Contributor: ({ id }) => id, ...SUM_COLUMNS }),
    section('Categories', data.categories, { Category: ({ id }) => id, ...SUM_COLUMNS }),
    eventsSection('Entries', data.entries, {
      whenEmpty: 'No time is logged. Log some with versona time log ID MINUTES.',
    }),
  ],
});

function unitSum({ id, item, events }: WorkUnit<FileEvent>): Sum & { id: string; title?: string } {
  return { id, title: item?.title, ...sumOf(events) };
}

function sumOf(entries: readonly FileEvent[]): Sum {
  return {
    minutes: rounded(entries.reduce((sum, { minutes = 0 }) => sum + minutes, 0)),
    entries: entries.length,
  };
}

function rounded(amount: number): number {
  return Math.round(amount * 100) / 100;
}
