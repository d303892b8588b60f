import { WORK_STATUSES, type WorkKind, type WorkStatus } from '../../artifacts/plan/work-entry';
import { excerpt } from '../../text/wording';
import { overallStatus, statedStatus } from '../../workspace/completion';
import { groupBy } from '../../workspace/group-by';
import { ancestorsOf, workItem, workItems } from '../../workspace/work';
import { inColumns, paintStatus } from './columns';
import { type ListItem, listItem, type ListKind } from './list-kind';

const DEEPEST_INDENT = 12;

interface ListedWork extends ListItem {
  readonly kind: WorkKind;
  readonly status: WorkStatus;
  readonly stated_status: WorkStatus | null;
  readonly parent: string | null;
  readonly depends_on: readonly string[];
  readonly source: string;
}

export const workList: ListKind<ListedWork> = {
  statuses: WORK_STATUSES,
  whenEmpty: 'No work items yet. Versona reads them from docs/requirements/, docs/ROADMAP.md and the Charge.',
  items: (workspace) =>
    workItems(workspace).map((item) => ({
      ...listItem(item),
      kind: item.kind,
      status: overallStatus(workspace, item),
      stated_status: statedStatus(item) ?? null,
      parent: item.parent ?? null,
      depends_on: item.dependsOn,
      source: item.source,
    })),
  refsOf({ id }, workspace) {
    const item = workItem(workspace, id);
    return [id, ...(item ? ancestorsOf(workspace, item) : []).map((ancestor) => ancestor.id)];
  },
  lines: (items, style) =>
    inColumns(
      asTree(items).map(({ item, branch }) => [
        style.dim(branch) + style.bold(excerpt(item.id)),
        paintStatus(item.status, style),
        excerpt(item.title),
      ]),
    ),
};

/** Parents before their children, each with the lines that lead to it. */
function asTree(items: readonly ListedWork[]): { item: ListedWork; branch: string }[] {
  const children = groupBy(items, (item) => [item.parent ?? '']);
  const ids = new Set(items.map((item) => item.id));
  const branches = new Map<ListedWork, string>();
  // Items in a cycle hang from no top item, so whatever is left afterwards starts a tree of its own.
  for (const top of [...items.filter((item) => !ids.has(item.parent ?? '')), ...items]) {
    const pending = [{ item: top, branch: '', indent: '' }];
    for (let next = pending.pop(); next; next = pending.pop()) {
      if (branches.has(next.item)) continue;
      branches.set(next.item, next.branch);
      const indent = next.indent.slice(0, DEEPEST_INDENT * 3);
      const below = (children.get(next.item.id) ?? []).filter((item) => !branches.has(item));
      for (const [fromEnd, item] of below.reverse().entries()) {
        const [fork, trunk] = fromEnd === 0 ? ['└─ ', '   '] : ['├─ ', '│  '];
        pending.push({ item, branch: indent + fork, indent: indent + trunk });
      }
    }
  }
  return Array.from(branches, ([item, branch]) => ({ item, branch }));
}
