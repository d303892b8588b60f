import { isFinished, type WorkStatus } from '../artifacts/plan/work-entry';
import { childrenOf, type WorkItem } from './work';
import type { Workspace } from './workspace';

/** How far an item's children are, as in `1 of 2 done`. Undefined without any. */
export function describeCompletion(workspace: Workspace, id: string): string | undefined {
  const parts = partsOf(workspace, id);
  const done = parts.filter((part) => isComplete(workspace, part));
  return parts.length > 0 ? `${done.length} of ${parts.length} done` : undefined;
}

/** The status that the plan gives an item itself, if any. */
export function statedStatus({ entries, status }: WorkItem): WorkStatus | undefined {
  return entries.some((entry) => entry.status) ? status : undefined;
}

/** The status to show. A parent that is still in the backlog, as all work starts, stands where its parts do. */
export function overallStatus(workspace: Workspace, item: WorkItem): WorkStatus {
  const statuses = new Set<WorkStatus>();
  const items = new Set([item]);
  for (const each of items) {
    const parts = followsParts(each) ? partsOf(workspace, each.id) : [];
    if (parts.length === 0) statuses.add(each.status);
    for (const part of parts) items.add(part);
  }
  if (items.size === 1) return item.status;
  if ([...statuses].every(isFinished)) return statuses.has('done') ? 'done' : 'released';
  if ([...statuses].some((status) => status !== 'backlog' && status !== 'planned')) return 'in-progress';
  return statuses.has('planned') ? 'planned' : 'backlog';
}

/** Another tool's word for its own item stands: a draft there may have parts that are in force. */
function followsParts(item: WorkItem): boolean {
  return item.source === 'forge' ? item.status === 'backlog' : statedStatus(item) === undefined;
}

function partsOf(workspace: Workspace, id: string): WorkItem[] {
  return childrenOf(workspace, id).filter(({ status }) => status !== 'rejected');
}

/** Epics and stories seldom state a status, so one that has not been taken up is done once all of its parts are. */
function isComplete(workspace: Workspace, item: WorkItem): boolean {
  // A set grows as it is walked, and so a cycle of parents ends.
  const items = new Set([item]);
  for (const { id, status } of items) {
    if (isFinished(status)) continue;
    const parts = status === 'backlog' || status === 'planned' ? partsOf(workspace, id) : [];
    if (parts.length === 0 || parts.some((part) => items.has(part))) return false;
    for (const part of parts) items.add(part);
  }
  return true;
}
