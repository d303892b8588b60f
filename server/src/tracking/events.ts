/** The one stream: commits, and what files record beside them, under the same contributors and filter. */
import { notedEvents } from '../artifacts/events/event-log';
import { timeEntries } from '../artifacts/events/time-log';
import { workKey } from '../artifacts/references';
import { reviewReports } from '../artifacts/review/review-report';
import { compareText } from '../host/repo-path';
import type { Located } from '../text/text-file';
import { dayFormatter, instantOf } from '../text/time';
import { decisions } from '../workspace/decisions';
import { reviewsIn } from '../workspace/reviews';
import { workItem } from '../workspace/work';
import type { Workspace } from '../workspace/workspace';
import { type Activity, activityOf, type Filter } from './activity';
import { Contributors, identityIn } from './contributors';
import type { Watch } from './git-log';
import { holdsDay } from './windows';

export interface FileEvent {
  /** `time`, `blocker`, `unblocked`, `review`, `decision`, or a team's own. */
  readonly kind: string;
  readonly day: string;
  /** Orders the events of one day, where the file gives a time. */
  readonly instant?: number;
  /** Undefined where the file names nobody. */
  readonly contributor?: string;
  readonly refs: readonly string[];
  readonly summary: string;
  readonly minutes?: number;
  readonly category?: string;
  readonly at: Located;
}

export interface Stream extends Activity {
  /** Oldest first. */
  readonly others: readonly FileEvent[];
  /** Whether work belongs to the selection. It has no paths of its own, so it is in a scope once a commit there names it. */
  selects(id: string): boolean;
}

const NO_SUCH_CONTRIBUTOR = 'Nothing is recorded here for this contributor. Check the address and the days.';

export async function streamOf(workspace: Workspace, filter: Filter, watch: Watch): Promise<Stream> {
  const [activity] = await Promise.all([activityOf(workspace, filter, watch), workspace.readTheRest()]);
  return joinedWithFiles(workspace, activity, filter, watch);
}

/** Only what files record, without reading the history. */
export async function fileStreamOf(
  workspace: Workspace,
  { since, until, contributor }: Filter,
): Promise<Stream> {
  await workspace.readTheRest();
  const contributors = new Contributors(workspace);
  const asked = contributor === undefined ? [] : [identityIn(contributor)];
  await contributors.learn(asked);
  const [id] = asked.map((identity) => contributors.addWritten(identity));
  const activity = { commits: [], merges: [], contributors: new Map(), contributor: id, notes: [] };
  return joinedWithFiles(workspace, activity, { since, until, contributor }, {});
}

async function joinedWithFiles(
  workspace: Workspace,
  activity: Activity,
  filter: Filter,
  watch: Watch,
): Promise<Stream> {
  const { scope, contributor, rev } = filter;
  const isRange = rev?.includes('..') === true;
  const scoped =
    scope === undefined ? undefined : namedBy(await activityOf(workspace, { scope, rev }, watch));
  // A range has no days of its own, so it lends those of its first and last commit.
  const span = isRange
    ? { since: activity.commits.at(-1)?.day ?? '9999', until: activity.commits[0]?.day }
    : {};
  const others = (await fileEventsOf(workspace)).filter(
    (event) =>
      holdsDay(filter, event.day) &&
      holdsDay(span, event.day) &&
      (contributor === undefined || event.contributor === activity.contributor) &&
      (!scoped || event.refs.some((id) => scoped.has(workKey(id)))),
  );
  const named = contributor === undefined && !isRange ? scoped : namedBy(activity, others);
  const isSilent =
    contributor !== undefined && activity.commits.length + activity.merges.length + others.length === 0;
  const notes = isSilent ? [...activity.notes, NO_SUCH_CONTRIBUTOR] : activity.notes;
  return { ...activity, notes, others, selects: (id) => named?.has(workKey(id)) ?? true };
}

function namedBy({ commits }: Activity, others: readonly FileEvent[] = []): Set<string> {
  return new Set([...commits, ...others].flatMap(({ refs }) => refs.map(workKey)));
}

async function fileEventsOf(workspace: Workspace): Promise<FileEvent[]> {
  const dayOf = dayFormatter(workspace.settings.versona.cadence?.timezone);
  const written: FileEvent[] = [
    ...workspace.facts.all(timeEntries).map(({ workId, note = '', ...entry }) => ({
      ...entry,
      kind: 'time',
      refs: workId === undefined ? [] : [workId],
      summary: note,
    })),
    ...workspace.facts.all(notedEvents).map((event) => ({ ...event, day: dayOf(event.instant) })),
    ...decisions(workspace)
      .toReversed()
      .flatMap(({ date, workItems, title, at }) =>
        date === undefined ? [] : { kind: 'decision', day: date, refs: workItems, summary: title, at },
      ),
    ...completedReviews(workspace).map((event) => ({ ...event, day: dayOf(event.instant) })),
  ];
  const contributors = new Contributors(workspace);
  await contributors.learn(
    written.flatMap(({ contributor }) => (contributor ? identityIn(contributor) : [])),
  );
  return written
    .map(({ contributor, ...event }) => ({
      ...event,
      refs: event.refs.map((id) => workItem(workspace, id)?.id ?? id),
      contributor: contributor ? contributors.addWritten(identityIn(contributor)) : undefined,
    }))
    .sort(
      (a, b) =>
        compareText(a.day, b.day) ||
        (a.instant ?? 0) - (b.instant ?? 0) ||
        compareText(a.at.file.path, b.at.file.path),
    );
}

/** A Versona's report is complete once it gives a recommendation. */
function completedReviews(workspace: Workspace): (Omit<FileEvent, 'day'> & { instant: number })[] {
  return workspace.facts
    .keys(reviewReports)
    .flatMap((folder) => reviewsIn(workspace, folder))
    .flatMap(({ time, discipline, recommendation, workItems, at }) => {
      const instant = instantOf(time);
      if (instant === undefined || recommendation === undefined) return [];
      return { kind: 'review', instant, refs: workItems, summary: `${discipline}: ${recommendation}`, at };
    });
}
