/** When each item started and finished: the Charges say, and commits fill in what they leave out. */
import { charges } from '../artifacts/plan/charge-facts';
import { isFinished, type WorkStatus } from '../artifacts/plan/work-entry';
import { workKey } from '../artifacts/references';
import { compareText } from '../host/repo-path';
import { isDay } from '../text/time';
import { groupBy } from '../workspace/group-by';
import { childrenOf, type WorkItem, workItems } from '../workspace/work';
import type { Workspace } from '../workspace/workspace';
import type { CommitEvent } from './activity';
import type { Stream } from './events';
import { rolledUp } from './roll-up';

export interface Progress {
  readonly item: WorkItem;
  readonly status: WorkStatus;
  /** Why it is blocked or banked. */
  readonly reason?: string;
  /** The days on which a Charge listed it, oldest first. */
  readonly charged: readonly string[];
  /** The day of its first commit, or of the first Charge that has it under way, whichever is earlier. */
  readonly started?: string;
  /** For finished work, the day of the Charge that says so, else of its last commit. */
  readonly finished?: string;
  /** Those for it or for anything below it, newest first. */
  readonly commits: readonly CommitEvent[];
}

interface Step {
  readonly id: string;
  readonly day: string;
  readonly status: WorkStatus;
  readonly reason?: string;
}

/**
 * The items that work is done on, as they stood at the end of a day: those at the bottom of the plan, and any
 * that a Charge has listed. `stream` holds all that happened up to that day.
 */
export function progressOn(workspace: Workspace, stream: Stream, day: string): Progress[] {
  const histories = groupBy(chargeSteps(workspace), ({ id }) => [workKey(id)]);
  const commitsOf = new Map(rolledUp(workspace, stream.commits).map(({ id, events }) => [id, events]));
  return workItems(workspace)
    .filter(
      ({ id }) =>
        stream.selects(id) && (histories.has(workKey(id)) || childrenOf(workspace, id).length === 0),
    )
    .map((item) => {
      const history = histories.get(workKey(item.id)) ?? [];
      const steps = history.filter((step) => step.day <= day);
      const commits = commitsOf.get(item.id) ?? [];
      // Only the Charges remember an earlier status.
      const isNow = day >= workspace.today || history.length === 0;
      const { status, reason } = isNow
        ? item
        : (steps.at(-1) ?? { status: 'backlog' as const, reason: undefined });
      const underWay = steps.find((step) => step.status === 'in-progress' || step.status === 'blocked');
      const finishing = steps[steps.findLastIndex((step) => !isFinished(step.status)) + 1];
      return {
        item,
        status,
        reason,
        charged: steps.map((step) => step.day),
        started: [underWay?.day ?? [], commits.at(-1)?.day ?? []].flat().sort()[0],
        finished: isFinished(status) ? (finishing?.day ?? commits[0]?.day) : undefined,
        commits,
      };
    });
}

/** Oldest first. An undated Charge has the day in its file's name, and the current one today's. */
function chargeSteps(workspace: Workspace): Step[] {
  const isCurrent = (path: string): boolean => path === workspace.settings.paths.charge;
  return workspace.facts
    .all(charges)
    .flatMap(({ at: { file }, date, rows }) => {
      const day = date ?? (isCurrent(file.path) ? workspace.today : /\d{4}-\d\d-\d\d/.exec(file.path)?.[0]);
      return day !== undefined && isDay(day) ? { day, rows, rank: isCurrent(file.path) ? 1 : 0 } : [];
    })
    .sort((a, b) => compareText(a.day, b.day) || a.rank - b.rank)
    .flatMap(({ day, rows }) => rows.map(({ id, status, reason }) => ({ id, day, status, reason })));
}
