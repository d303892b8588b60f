import { WORK_ITEM_KINDS } from '../../artifacts/session/session-record';
import { type WorkItem, workItem } from '../../workspace/work';
import type { Workspace } from '../../workspace/workspace';

/** Those of the ids that the plan declares: a tracker key or a free label has no item. */
export function plannedWork(workspace: Workspace, ids: readonly string[]): WorkItem[] {
  return ids.flatMap((id) => workItem(workspace, id) ?? []);
}

/** The `work_item_kind` that all these items have. */
export function sharedKind(workspace: Workspace, ids: readonly string[]): string | undefined {
  const work = plannedWork(workspace, ids);
  return WORK_ITEM_KINDS.find((kind) => work.length > 0 && work.every((item) => item.kind === kind));
}

export function isSpike(kind: string | undefined): boolean {
  return kind?.startsWith('spike_') ?? false;
}
