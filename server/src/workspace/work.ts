/** The plan as a tree of work items. An edit has only the items that it touches merged again. */
import { filing } from '../artifacts/fact';
import { declarations, workEntries, type WorkStatus } from '../artifacts/plan/work-entry';
import { impliedAncestors, impliedParent } from '../artifacts/plan/work-id';
import { workKey } from '../artifacts/references';
import { compareText } from '../host/repo-path';
import { naturalKey } from '../text/wording';
import { findCycles } from './cycles';
import { mergeEntries, type WorkItem } from './work-item';
import type { Workspace } from './workspace';

export type { WorkItem };

/** Under each id that could be its item's parent. */
const possibleChildren = filing(workEntries, ({ id, parent }) => {
  const implied = impliedAncestors(workKey(id));
  return parent && !implied.includes(workKey(parent.target)) ? [...implied, workKey(parent.target)] : implied;
});

/** Under the id that is its item's parent if the plan has it, or under '' if it names none. */
const byLikelyParent = filing(workEntries, ({ id, parent }) => {
  const likely = parent?.isFromHeading ? undefined : (parent?.target ?? impliedParent(id));
  return [workKey(likely ?? '')];
});

const byStatus = filing(workEntries, ({ status }) => (status ? [status] : []));

/** A cycle needs a parent other than the one that an id spells out. */
const moved = filing(declarations, ({ id, parent }) =>
  parent && parent.target !== impliedParent(id) ? [workKey(id)] : [],
);

/** The same object, until something that it rests on changes. */
export function workItem(workspace: Workspace, id: string): WorkItem | undefined {
  return workspace.deriveFor(mergeEntries, workKey(id));
}

/** Every item, in the natural order of their ids. */
export function workItems(workspace: Workspace): readonly WorkItem[] {
  return workspace.derive(mergeAll);
}

/** The same items, by `workKey`. */
export function workItemsByKey(workspace: Workspace): ReadonlyMap<string, WorkItem> {
  return workspace.derive(indexByKey);
}

export function workWithStatus(workspace: Workspace, status: WorkStatus): WorkItem[] {
  return itemsOf(workspace, workspace.facts.get(byStatus, status)).filter((item) => item.status === status);
}

/** Each ring of items that are their own ancestors, from child to parent. */
export function parentCycles(workspace: Workspace): WorkItem[][] {
  if (!workspace.deriveSteady(mayHaveParentCycles)) return [];
  const items = workItemsByKey(workspace);
  return findCycles(workItems(workspace), ({ parent }) => [items.get(workKey(parent ?? '')) ?? []].flat());
}

/** The items whose parent is `id`. Without an id, those at the top of the plan. */
export function childrenOf(workspace: Workspace, id?: string): readonly WorkItem[] {
  if (id === undefined) return workspace.derive(findTops);
  return workspace.facts.has(possibleChildren, workKey(id))
    ? workspace.deriveFor(findChildren, workKey(id))
    : [];
}

/** The parent, its parent and so on. A cycle is followed once. */
export function ancestorsOf(workspace: Workspace, item: WorkItem): WorkItem[] {
  const chain = new Map([[item.id, item]]);
  for (const { parent } of chain.values()) {
    const next = parent === undefined ? undefined : workItem(workspace, parent);
    if (next && !chain.has(next.id)) chain.set(next.id, next);
  }
  return [...chain.values()].slice(1);
}

function findChildren(workspace: Workspace, key: string): WorkItem[] {
  if (!workspace.facts.has(workEntries, key)) return [];
  const inCycle = workspace.derive(itemsInCycles);
  return itemsOf(workspace, workspace.facts.get(possibleChildren, key)).filter(
    (item) => workKey(item.parent ?? '') === key && !inCycle.has(item),
  );
}

function findTops(workspace: Workspace): WorkItem[] {
  const { facts } = workspace;
  const isMissing = (id = ''): boolean => !facts.has(workEntries, workKey(id));
  const inCycle = workspace.derive(itemsInCycles);
  const candidates = facts
    .keys(byLikelyParent)
    .flatMap((key) => (isMissing(key) ? facts.get(byLikelyParent, key) : []));
  return itemsOf(workspace, [...candidates, ...inCycle]).filter(
    (item) => isMissing(item.parent) || inCycle.has(item),
  );
}

/** They would hang from no top item, and so never be shown. */
function itemsInCycles(workspace: Workspace): Set<WorkItem> {
  return new Set(parentCycles(workspace).flat());
}

/** Spares a sound plan the merging of every item. */
function mayHaveParentCycles({ facts }: Workspace): boolean {
  const parentsOf = (key: string): string[] =>
    [...facts.get(declarations, key).map(({ parent }) => parent?.target), impliedParent(key)].flatMap((id) =>
      id ? workKey(id) : [],
    );
  return findCycles(facts.keys(moved), parentsOf).length > 0;
}

/** Each once, in the natural order of their ids. */
function itemsOf(workspace: Workspace, entries: readonly { readonly id: string }[]): WorkItem[] {
  const keys = inNaturalOrder([...new Set(entries.map(({ id }) => workKey(id)))]);
  return keys.flatMap((key) => workItem(workspace, key) ?? []);
}

function inNaturalOrder(keys: readonly string[]): string[] {
  return keys
    .map((key) => ({ key, order: naturalKey(key) }))
    .sort((a, b) => compareText(a.order, b.order) || compareText(a.key, b.key))
    .map(({ key }) => key);
}

function allKeys({ facts }: Workspace): string[] {
  return inNaturalOrder(facts.keys(workEntries));
}

function mergeAll(workspace: Workspace): WorkItem[] {
  return workspace.derive(allKeys).flatMap((key) => workItem(workspace, key) ?? []);
}

function indexByKey(workspace: Workspace): Map<string, WorkItem> {
  return new Map(workItems(workspace).map((item) => [workKey(item.id), item]));
}
