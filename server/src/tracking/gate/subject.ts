/** What a gate is asked about, broken into the smallest pieces of work. */
import { isFinished, type WorkStatus } from '../../artifacts/plan/work-entry';
import { workKey } from '../../artifacts/references';
import { type EvidencePack, packsForWork } from '../../workspace/evidence';
import { ancestorsOf, childrenOf, type WorkItem, workItem } from '../../workspace/work';
import type { Workspace } from '../../workspace/workspace';

export interface Unit {
  readonly id: string;
  /** None for an id that a pack covers and the plan lacks. */
  readonly item?: WorkItem;
  /** The item, its parent and so on. What covers, binds or excuses any of them does so for the item. */
  readonly lineage: readonly WorkItem[];
  /** Its own id and those of its ancestors. */
  readonly ids: readonly string[];
  /** Its own, unless it states none and an ancestor is finished. */
  readonly status: WorkStatus;
  /** A parent is proven by its children, and needs no evidence of its own. */
  readonly isParent: boolean;
  readonly packs: readonly EvidencePack[];
}

/** The items with these ids and all below them, each once. Rejected children are left out. */
export function unitsOf(workspace: Workspace, ids: readonly string[], onlyPack?: EvidencePack): Unit[] {
  const units = new Map<string, Unit>();
  const visit = (id: string, item: WorkItem | undefined, ancestors: readonly WorkItem[]): void => {
    if (units.has(workKey(id))) return;
    const children = childrenOf(workspace, id).filter(({ status }) => status !== 'rejected');
    const lineage = item ? [item, ...ancestors] : [];
    const lineageIds = [id, ...ancestors.map((ancestor) => ancestor.id)];
    units.set(workKey(id), {
      id,
      item,
      lineage,
      ids: lineageIds,
      status: statusOf(lineage),
      isParent: children.length > 0,
      packs: onlyPack
        ? [onlyPack]
        : [...new Set(lineageIds.flatMap((each) => packsForWork(workspace, each)))],
    });
    for (const child of children) visit(child.id, child, lineage);
  };
  for (const id of ids) {
    const item = workItem(workspace, id);
    visit(item?.id ?? id, item, item ? ancestorsOf(workspace, item) : []);
  }
  return [...units.values()];
}

function statusOf(lineage: readonly WorkItem[]): WorkStatus {
  const stating = lineage.find(({ entries }) => entries.some((entry) => entry.status));
  return stating && (stating === lineage[0] || isFinished(stating.status)) ? stating.status : 'backlog';
}
