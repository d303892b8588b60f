import { isFinished } from '../../../artifacts/plan/work-entry';
import { progressOn } from '../../../tracking/progress';
import { epicProgress, lineageOf, workUnits } from '../../../tracking/roll-up';
import { addDays, holdsDay, iterationDays, iterationOn } from '../../../tracking/windows';
import { section } from '../document';
import {
  COMMITS_COLUMN,
  eventsOfKind,
  eventsSection,
  NAME_COLUMNS,
  progressRow,
  STATUS_COLUMN,
  totalsOf,
  totalsSection,
  unclassifiedOf,
  unclassifiedSection,
  workRow,
} from '../parts';
import { defineReport } from '../report-kind';

export const sprint = defineReport({
  title: 'Sprint review',
  description: 'An iteration: what was finished, what carries over, and progress by epic',
  defaultWindow(workspace, until) {
    const found = iterationOn(workspace, until);
    if (found) return { since: found.since, until: found.until, iteration: found.name };
    return { since: addDays(until, 1 - iterationDays(workspace)), until };
  },
  async compute({ workspace, window, day, stream, past }) {
    const progress = progressOn(workspace, await past(), day);
    const done = progress.filter(({ finished }) => finished !== undefined && holdsDay(window, finished));
    const unfinished = progress.filter(
      ({ status, charged }) =>
        !isFinished(status) && charged.some((chargeDay) => holdsDay(window, chargeDay)),
    );
    const shown = new Set([...done, ...unfinished].map(({ item }) => item.id));
    return {
      ...totalsOf(stream),
      done: done.map((one) => ({ ...progressRow(one, window), finished: one.finished })),
      carried_over: unfinished.map((one) => progressRow(one, window)),
      other_work: workUnits(workspace, stream.commits)
        .filter(({ id }) => !lineageOf(workspace, id).some((link) => shown.has(link)))
        .map(workRow),
      epics: epicProgress(workspace, stream.commits)
        .filter(({ events }) => events.length > 0)
        .map((epic) => ({ ...workRow(epic), done: epic.done, total: epic.total })),
      decisions: eventsOfKind(stream, 'decision'),
      reviews: eventsOfKind(stream, 'review'),
      blockers: eventsOfKind(stream, 'blocker'),
      unclassified: unclassifiedOf(stream),
    };
  },
  sections: (data) => [
    totalsSection(data),
    section(
      'Done',
      data.done,
      { ...NAME_COLUMNS, Finished: ({ finished }) => finished, ...COMMITS_COLUMN },
      { whenEmpty: 'Nothing was finished.' },
    ),
    section(
      'Carried over',
      data.carried_over,
      { ...NAME_COLUMNS, ...STATUS_COLUMN, ...COMMITS_COLUMN },
      { caption: 'In a Charge during these days, and not finished by their end.' },
    ),
    section('Other work with commits', data.other_work, {
      ...NAME_COLUMNS,
      ...STATUS_COLUMN,
      ...COMMITS_COLUMN,
    }),
    section('Epics', data.epics, {
      ...NAME_COLUMNS,
      'Done by now': ({ done, total }) => `${done} of ${total}`,
      ...COMMITS_COLUMN,
    }),
    eventsSection('Decisions', data.decisions),
    eventsSection('Reviews', data.reviews),
    eventsSection('Blockers', data.blockers),
    unclassifiedSection(data.unclassified),
  ],
});
