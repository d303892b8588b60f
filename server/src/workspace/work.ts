import { keySet } from '../artifacts/fact';
import {
  declarations,
  declares,
  type WorkEntry,
  workEntries,
  type WorkKind,
  type WorkOrigin,
  type WorkStatus,
} from '../artifacts/plan/work-entry';
import { impliedAncestors, impliedKind, impliedParent } from '../artifacts/plan/work-id';
import { workKey } from '../artifacts/references';
import { compareText } from '../host/repo-path';
import type { Located } from '../text/text-file';
import { naturalKey } from '../text/wording';
import { findCycles } from './cycles';
import { groupBy } from './group-by';
import type { Workspace } from './workspace';

/** All that the workspace says of one id. */
export interface WorkItem {
  readonly id: string;
  readonly title: string;
  readonly kind: WorkKind;
  readonly type?: string;
  readonly status: WorkStatus;
  readonly reason?: string;
  /** The stated parent, else the nearest item that its id spells out. */
  readonly parent?: string;
  readonly dependsOn: readonly string[];
  readonly phase?: string;
  readonly acceptance: readonly string[];
  readonly estimate?: string;
  /** `forge`, or the neighbouring tool that keeps it. */
  readonly source: string;
  /** Where it is best described. */
  readonly at: Located;
  readonly entries: readonly WorkEntry[];
}

const FRESHEST_FIRST: readonly WorkOrigin[] = [
  'charge',
  'archive',
  'spec',
  'wbs',
  'roadmap',
  'listing',
  'neighbour',
];
const FULLEST_FIRST: readonly WorkOrigin[] = [
  'spec',
  'wbs',
  'roadmap',
  'listing',
  'neighbour',
  'charge',
  'archive',
];

export function workItem(workspace: Workspace, id: string): WorkItem | undefined {
  const entries = workspace.facts.get(workEntries, workKey(id));
  const fullest = ranked(entries, FULLEST_FIRST);
  const main = fullest.find((entry) => entry.title) ?? fullest[0];
  if (!main) return undefined;
  const first = <K extends keyof WorkEntry>(key: K): WorkEntry[K] | undefined =>
    fullest.find((entry) => entry[key])?.[key];
  // Deprecating an item leaves its rows in the Charge and the archives as they were.
  const deprecation = entries.find(({ origin, status }) => origin === 'spec' && status === 'rejected');
  // Within one origin the later entry is the newer: a later archive, or a status table below the plan.
  const latest = deprecation ?? ranked(entries.toReversed(), FRESHEST_FIRST).find((entry) => entry.status);
  const spelled = (other: string): string =>
    workspace.facts.get(workEntries, workKey(other)).find(declares)?.id ?? other;
  const parent = statedParent(fullest) ?? nearestAncestor(workspace, main.id);
  return {
    id: spelled(main.id),
    title: main.title ?? '',
    kind: first('kind') ?? impliedKind(main.id),
    type: first('type'),
    status: latest?.status ?? 'backlog',
    reason: latest?.reason,
    parent: parent && spelled(parent),
    dependsOn: [
      ...new Set(fullest.flatMap((entry) => entry.dependsOn ?? []).map(({ target }) => spelled(target))),
    ],
    phase: first('phase'),
    // A spec's body is parsed only when its criteria are asked for.
    get acceptance(): readonly string[] {
      return fullest.find((entry) => entry.acceptance?.length)?.acceptance ?? [];
    },
    estimate: first('estimate'),
    source: main.source ?? 'forge',
    at: declares(main) ? main.at : (fullest[0] ?? main).at,
    entries,
  };
}

/** Every item, in the natural order of their ids. */
export function workItems(workspace: Workspace): readonly WorkItem[] {
  return workspace.derive(mergeAll);
}

/** The same items, by `workKey`. */
export function workItemsByKey(workspace: Workspace): ReadonlyMap<string, WorkItem> {
  return workspace.derive(indexByKey);
}

/** Each ring of items that are their own ancestors, from child to parent. */
export function parentCycles(workspace: Workspace): WorkItem[][] {
  if (!workspace.deriveSteady(mayHaveParentCycles)) return [];
  const items = workItemsByKey(workspace);
  return findCycles(workItems(workspace), ({ parent }) => [items.get(workKey(parent ?? '')) ?? []].flat());
}

/** The items whose parent is `id`. Without an id, those at the top of the plan. */
export function childrenOf(workspace: Workspace, id?: string): readonly WorkItem[] {
  if (id !== undefined && !workspace.facts.set(possibleParents).has(workKey(id))) return [];
  return workspace.derive(groupByParent).get(id === undefined ? '' : workKey(id)) ?? [];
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

/** Most items are not, and telling so needs no merging of the whole plan. */
const possibleParents = keySet(workEntries, ({ id, parent }) => {
  const implied = impliedAncestors(workKey(id));
  return parent && parent.target !== implied[0] ? [...implied, workKey(parent.target)] : implied;
});

/** A cycle needs a parent other than the one that an id spells out. */
const moved = keySet(declarations, ({ id, parent }) =>
  parent && parent.target !== impliedParent(id) ? [workKey(id)] : [],
);

/** Spares a sound plan the merging of every item. */
function mayHaveParentCycles({ facts }: Workspace): boolean {
  const parentsOf = (key: string): string[] =>
    [...facts.get(declarations, key).map(({ parent }) => parent?.target), impliedParent(key)].flatMap((id) =>
      id ? workKey(id) : [],
    );
  return findCycles(facts.set(moved).keys(), parentsOf).length > 0;
}

/** An item belongs to the heading that it first stands under, and not to that of a later table. */
function statedParent(fullest: readonly WorkEntry[]): string | undefined {
  return fullest.find(
    ({ parent, origin }, index) => parent && !(parent.isFromHeading && fullest[index - 1]?.origin === origin),
  )?.parent?.target;
}

function ranked(entries: readonly WorkEntry[], order: readonly WorkOrigin[]): readonly WorkEntry[] {
  if (entries.length < 2) return entries;
  return entries.toSorted((a, b) => order.indexOf(a.origin) - order.indexOf(b.origin));
}

function nearestAncestor(workspace: Workspace, id: string): string | undefined {
  let parent = impliedParent(id);
  while (parent && !workspace.facts.has(workEntries, workKey(parent))) parent = impliedParent(parent);
  return parent;
}

function mergeAll(workspace: Workspace): WorkItem[] {
  return workspace.facts
    .keys(workEntries)
    .map((key) => ({ key, order: naturalKey(key) }))
    .sort((a, b) => compareText(a.order, b.order))
    .flatMap(({ key }) => workItem(workspace, key) ?? []);
}

function indexByKey(workspace: Workspace): Map<string, WorkItem> {
  return new Map(workItems(workspace).map((item) => [workKey(item.id), item]));
}

function groupByParent(workspace: Workspace): Map<string, WorkItem[]> {
  const items = workItemsByKey(workspace);
  // An item in a cycle of parents would hang from no top item, and so never be shown.
  const inCycle = new Set(parentCycles(workspace).flat());
  return groupBy(items.values(), (item) => {
    const parent = workKey(item.parent ?? '');
    return [items.has(parent) && !inCycle.has(item) ? parent : ''];
  });
}
