import { isFinished } from '../../../artifacts/plan/work-entry';
import { commandLine } from '../../../text/command-line';
import { dayFormatter, instantOf } from '../../../text/time';
import { count, excerpt } from '../../../text/wording';
import { daysBetween } from '../../../tracking/windows';
import { requests } from '../../../workspace/requests';
import { sessions } from '../../../workspace/sessions';
import { workItem } from '../../../workspace/work';
import type { Workspace } from '../../../workspace/workspace';
import type { Ailment, Source } from '../source';

const REQUEST_PATIENCE_DAYS = 7;

/** A session is one sitting, so one from before today was left open. */
export const openSessions: Source = (workspace) =>
  oldestFirst(
    workspace,
    sessions(workspace).filter(({ state }) => state === 'open'),
    ({ startedAt }) => startedAt,
  )
    .filter(({ days }) => days > 0)
    .map(({ thing: { id, at }, days }) => ({
      code: 'open-session',
      urgency: 'medium',
      id,
      at,
      message: `Session ${excerpt(id)} has been open for ${count(days, 'day')}.`,
      next: 'Hand it off, or close it',
      command: commandLine('session', 'close', id),
    }));

/** One that has not moved for a week, or whose work is all finished. */
export const openRequests: Source = (workspace) =>
  oldestFirst(
    workspace,
    requests(workspace).filter(({ status }) => status !== 'closed' && status !== 'superseded'),
    ({ recordedAt }) => recordedAt,
  ).flatMap(({ thing: { id, title, workItems, sessionIds, at }, days }): Ailment[] => {
    const isDelivered =
      workItems.length > 0 &&
      workItems.every((work) => isFinished(workItem(workspace, work)?.status ?? 'backlog'));
    if (!isDelivered && days < REQUEST_PATIENCE_DAYS) return [];
    const name = `Request ${excerpt(id)}${title === id ? '' : ` (${excerpt(title)})`}`;
    const message = isDelivered
      ? `${name} is open, though its work is done.`
      : `${name} has not moved for ${count(days, 'day')}.`;
    return [{ code: 'open-request', urgency: 'low', id, at, message, ...nextFor(id, sessionIds) }];
  });

/** A request is closed with its last session. */
function nextFor(id: string, sessionIds: readonly string[]): Pick<Ailment, 'next' | 'command'> {
  const last = sessionIds.at(-1);
  return last === undefined
    ? {
        next: 'Take it up in a session',
        command: commandLine('session', 'open', '--actor', 'NAME', '--request', id),
      }
    : { next: 'Close it with its session', command: commandLine('session', 'close', last) };
}

function oldestFirst<T>(
  workspace: Workspace,
  things: readonly T[],
  timeOf: (thing: T) => string | undefined,
): { thing: T; days: number }[] {
  const dayOf = dayFormatter(workspace.settings.versona.cadence?.timezone);
  return things
    .map((thing) => {
      const instant = instantOf(timeOf(thing));
      return { thing, days: instant === undefined ? 0 : daysBetween(dayOf(instant), workspace.today) };
    })
    .sort((a, b) => b.days - a.days);
}
