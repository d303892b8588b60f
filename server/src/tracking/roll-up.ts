/** Work rolls up from task to story, epic and milestone, and an event counts once at each level. */
import { isFinished } from '../artifacts/plan/work-entry';
import { impliedParent } from '../artifacts/plan/work-id';
import { workKey } from '../artifacts/references';
import { compareText } from '../host/repo-path';
import { naturalKey } from '../text/wording';
import { groupBy } from '../workspace/group-by';
import { childrenOf, type WorkItem, workItems, workItemsByKey } from '../workspace/work';
import type { Workspace } from '../workspace/workspace';

interface Linked {
  readonly refs: readonly string[];
}

export interface WorkUnit<Event> {
  readonly id: string;
  /** Undefined for an id that the plan does not have, such as a tracker's key. */
  readonly item?: WorkItem;
  /** In the order given, each once. */
  readonly events: readonly Event[];
}

export interface Epic<Event> extends WorkUnit<Event> {
  /** Of the items at the bottom of the plan under it, rejected ones aside. */
  readonly done: number;
  readonly total: number;
}

const WBS_EPIC = /^M\d+E\d+$/i;

/** Each id with the events that name it, in the natural order of ids. */
export function workUnits<Event extends Linked>(
  workspace: Workspace,
  events: readonly Event[],
): WorkUnit<Event>[] {
  return unitsOf(workspace, events, (id) => [id]);
}

/** Each id with the events that name it or anything below it. */
export function rolledUp<Event extends Linked>(
  workspace: Workspace,
  events: readonly Event[],
): WorkUnit<Event>[] {
  return unitsOf(workspace, events, (id) => lineageOf(workspace, id));
}

/** Every epic of the plan, with or without events, and any other that an event's id spells out. */
export function epicProgress<Event extends Linked>(
  workspace: Workspace,
  events: readonly Event[],
): Epic<Event>[] {
  const epicsOf = (id: string): string[] => [epicOf(workspace, id) ?? []].flat();
  const leaves = workItems(workspace)
    .filter(({ id, status }) => status !== 'rejected' && childrenOf(workspace, id).length === 0)
    .map(({ id, status }) => ({ refs: [id], status }));
  const planned = new Map(unitsOf(workspace, leaves, epicsOf).map((unit) => [unit.id, unit]));
  const active = new Map(unitsOf(workspace, events, epicsOf).map((unit) => [unit.id, unit]));
  return inNaturalOrder([...new Map<string, WorkUnit<unknown>>([...planned, ...active]).values()]).map(
    ({ id, item }) => {
      const below = planned.get(id)?.events ?? [];
      const done = below.filter(({ status }) => isFinished(status)).length;
      return { id, item, events: active.get(id)?.events ?? [], done, total: below.length };
    },
  );
}

/** The id itself, its parent and so on: by the plan where it says, else as the id spells out. */
export function lineageOf(workspace: Workspace, id: string): string[] {
  const items = workItemsByKey(workspace);
  const chain = new Set([items.get(workKey(id))?.id ?? id]);
  for (const link of chain) {
    const stated = items.get(workKey(link))?.parent;
    const implied = impliedParent(link);
    // The plan may list a task and its epic, and leave out the story between them.
    const skipsLevel = stated === undefined || (implied !== undefined && spellsOut(implied, stated));
    const parent = skipsLevel ? implied : stated;
    if (parent !== undefined) chain.add(items.get(workKey(parent))?.id ?? parent);
  }
  return [...chain];
}

/** M1E2 for all under it. In other schemes, the topmost item below a Product Spark that has children. */
export function epicOf(workspace: Workspace, id: string): string | undefined {
  const items = workItemsByKey(workspace);
  const lineage = lineageOf(workspace, id);
  const groupsWork = (link: string): boolean =>
    items.get(workKey(link))?.kind !== 'product_spark' && childrenOf(workspace, link).length > 0;
  return lineage.find((link) => WBS_EPIC.test(link)) ?? lineage.findLast(groupsWork);
}

function spellsOut(id: string, ancestor: string): boolean {
  const parent = impliedParent(id);
  return parent !== undefined && (workKey(parent) === workKey(ancestor) || spellsOut(parent, ancestor));
}

function unitsOf<Event extends Linked>(
  workspace: Workspace,
  events: readonly Event[],
  countsFor: (id: string) => readonly string[],
): WorkUnit<Event>[] {
  const items = workItemsByKey(workspace);
  const spellings = new Map<string, string>();
  const targets = new Map<string, readonly string[]>();
  const keysFor = (ref: string): readonly string[] => {
    const known = targets.get(ref);
    if (known) return known;
    const keys = countsFor(ref).map((id) => {
      const key = workKey(id);
      if (!spellings.has(key)) spellings.set(key, id);
      return key;
    });
    targets.set(ref, keys);
    return keys;
  };
  const groups = groupBy(events, ({ refs }) =>
    refs.length === 1 ? keysFor(refs[0] ?? '') : refs.flatMap(keysFor),
  );
  return inNaturalOrder(
    Array.from(groups, ([key, group]) => {
      const item = items.get(key);
      return { id: item?.id ?? spellings.get(key) ?? key, item, events: group };
    }),
  );
}

function inNaturalOrder<Unit extends { readonly id: string }>(units: readonly Unit[]): Unit[] {
  return units
    .map((unit) => ({ unit, order: naturalKey(workKey(unit.id)) }))
    .sort((a, b) => compareText(a.order, b.order))
    .map(({ unit }) => unit);
}
