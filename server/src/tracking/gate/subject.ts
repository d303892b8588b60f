/** What a gate is asked about, broken into the smallest pieces of work. */
import { isFinished, type WorkStatus } from '../../artifacts/plan/work-entry';
import { workKey } from '../../artifacts/references';
import { idsOf } from '../../workspace/binding-controls';
import { type EvidencePack, packsForWork } from '../../workspace/evidence';
import { ancestorsOf, childrenOf, type WorkItem, workItem, workItems } from '../../workspace/work';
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
    const children = (item ? childrenOf(workspace, id) : impliedChildren(workspace, id)).filter(
      ({ status }) => status !== 'rejected',
    );
    const lineage = item ? [item, ...ancestors] : [];
    const lineageIds = idsOf([{ id }, ...ancestors]);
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
    for (const child of children) visit(child.id, child, item ? lineage : ancestorsOf(workspace, child));
  };
  for (const id of ids) {
    const item = workItem(workspace, id);
    visit(item?.id ?? id, item, item ? ancestorsOf(workspace, item) : []);
  }
  return [...units.values()];
}

/** A plan need not list M1 for M1E2 to belong to it. */
export function impliedChildren(workspace: Workspace, id: string): WorkItem[] {
  const isBelow = (item: WorkItem): boolean => idsOf([item]).some((above) => workKey(above) === workKey(id));
  return workItems(workspace).filter((item) => isBelow(item) && !ancestorsOf(workspace, item).some(isBelow));
}

function statusOf(lineage: readonly WorkItem[]): WorkStatus {
  const stating = lineage.find(({ entries }) => entries.some((entry) => entry.status));
  return stating && (stating === lineage[0] || isFinished(stating.status)) ? stating.status : 'backlog';
}
