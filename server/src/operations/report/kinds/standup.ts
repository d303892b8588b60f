import { isFinished } from '../../../artifacts/plan/work-entry';
import { workKey } from '../../../artifacts/references';
import type { Stream } from '../../../tracking/events';
import { type Progress, progressOn } from '../../../tracking/progress';
import { workUnits } from '../../../tracking/roll-up';
import { holdsDay, lastWorkingDay, type Window } from '../../../tracking/windows';
import { section } from '../document';
import {
  COMMITS_COLUMN,
  counted,
  eventsOfKind,
  eventsSection,
  NAME_COLUMNS,
  progressRow,
  STATUS_COLUMN,
  totalsOf,
  unclassifiedOf,
  unclassifiedSection,
  workRow,
  type WorkRow,
} from '../parts';
import { defineReport } from '../report-kind';

export const standup = defineReport({
  title: 'Standup',
  description: 'Since the last working day: done, in progress, blocked, decisions',
  defaultWindow: (_workspace, until) => ({ since: lastWorkingDay(until), until }),
  async compute({ workspace, window, day, stream, past }) {
    const history = await past();
    const progress = progressOn(workspace, history, day);
    const notes = openBlockers(history, window);
    // Work that the plan does not follow, such as a tracker's, is known only by its commits and notes.
    const rows = new Map<string, WorkRow & { reason?: string }>([
      ...[...notes.keys()].map((id) => [id, { id, ...counted([]) }] as const),
      ...workUnits(workspace, stream.commits).map((unit) => [workKey(unit.id), workRow(unit)] as const),
      ...progress.map(
        (one) => [workKey(one.item.id), { ...progressRow(one, window), reason: one.reason }] as const,
      ),
    ]);
    const idsWhere = (test: (one: Progress) => boolean): Set<string> =>
      new Set(progress.filter(test).map(({ item }) => item.id));
    const justFinished = idsWhere(({ finished }) => finished !== undefined && holdsDay(window, finished));
    const justCharged = idsWhere(({ charged }) => charged.some((chargeDay) => holdsDay(window, chargeDay)));

    const placeOf = ({ id, status = 'backlog', commits }: WorkRow): string | undefined => {
      if (isFinished(status)) return justFinished.has(id) || commits > 0 ? 'done' : undefined;
      if (status === 'blocked' || (notes.has(workKey(id)) && status !== 'rejected')) return 'blocked';
      if (status === 'in-progress' || commits > 0) return 'in-progress';
      return status === 'planned' && justCharged.has(id) ? 'planned' : undefined;
    };
    const rowsIn = (place: string): (WorkRow & { reason?: string })[] =>
      [...rows.values()].filter((row) => placeOf(row) === place);
    const reasonFor = (row: { id: string; reason?: string }): string =>
      [...new Set([row.reason, ...(notes.get(workKey(row.id)) ?? [])])].filter(Boolean).join('; ');
    return {
      ...totalsOf(stream),
      done: rowsIn('done'),
      in_progress: rowsIn('in-progress'),
      blocked: rowsIn('blocked').map((row) => ({ ...row, reason: reasonFor(row) })),
      planned: rowsIn('planned'),
      decisions: eventsOfKind(stream, 'decision'),
      reviews: eventsOfKind(stream, 'review'),
      unclassified: unclassifiedOf(stream),
    };
  },
  sections: (data) => [
    section(
      'Done',
      data.done,
      { ...NAME_COLUMNS, ...COMMITS_COLUMN },
      { whenEmpty: 'Nothing was finished.' },
    ),
    section(
      'In progress',
      data.in_progress,
      { ...NAME_COLUMNS, ...STATUS_COLUMN, ...COMMITS_COLUMN },
      { whenEmpty: 'Nothing is in progress.' },
    ),
    section(
      'Blocked',
      data.blocked,
      { ...NAME_COLUMNS, ...COMMITS_COLUMN, Reason: ({ reason }) => reason },
      { whenEmpty: 'Nothing is blocked.' },
    ),
    section('Planned', data.planned, NAME_COLUMNS),
    eventsSection('Decisions', data.decisions, { whenEmpty: 'No decisions were recorded.' }),
    eventsSection('Reviews', data.reviews),
    unclassifiedSection(data.unclassified),
  ],
});

/** By `workKey`, the notes that no `unblocked` has ended. One that names no work is under '', and lasts for its window. */
function openBlockers({ others }: Stream, window: Window): Map<string, string[]> {
  const open = new Map<string, string[]>();
  for (const { kind, day, refs, summary } of others) {
    for (const key of refs.length === 0 && holdsDay(window, day) ? [''] : refs.map(workKey)) {
      if (kind === 'blocker') open.set(key, [...(open.get(key) ?? []), summary]);
      else if (kind === 'unblocked') open.delete(key);
    }
  }
  return open;
}
