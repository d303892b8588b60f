import { filing } from '../../artifacts/fact';
import { declarations, type WorkEntry } from '../../artifacts/plan/work-entry';
import { type Reference, workKey } from '../../artifacts/references';
import { excerpt } from '../../text/wording';
import { findCycles } from '../../workspace/cycles';
import { parentCycles } from '../../workspace/work';
import type { Workspace } from '../../workspace/workspace';
import { type Fault, on, type Rule } from '../rule';

const MOST_NAMED = 8;

/** The ids of a cycle, and an item's place in it. */
interface Place {
  readonly cycle: readonly string[];
  readonly index: number;
}

type Places = ReadonlyMap<string, Place>;

/** Every cycle has an item that waits for itself or a later one, and few others do, so the search starts from these. */
const waitingForLater = filing(declarations, ({ id, dependsOn }) => {
  const key = workKey(id);
  return dependsOn?.some(({ target }) => !isEarlier(workKey(target), key)) ? [key] : [];
});

export const workCycle: Rule = {
  code: 'work-cycle',
  severity: 'error',
  explanation: `
Following the parents or the dependencies of a work item leads back to it, so none of the items on the way can come
first. Each link of the cycle is marked: remove the one that is wrong.`,
  checks: [on(declarations, checkEntry)],
};

function checkEntry({ id, parent, dependsOn }: WorkEntry, workspace: Workspace): Fault[] | undefined {
  const key = workKey(id);
  const asChild = parent && !parent.isLoose && workspace.deriveSteady(amongParents).get(key);
  const asDependent = dependsOn?.length && workspace.deriveSteady(amongDependencies).get(key);
  if (!asChild && !asDependent) return undefined;
  return [
    ...(asChild ? closing([parent], asChild, 'parents') : []),
    ...(asDependent ? closing(dependsOn.filter(isCertain), asDependent, 'dependencies') : []),
  ];
}

function closing(links: readonly Reference[], { cycle, index }: Place, noun: string): Fault[] {
  const idAt = (step: number): string => cycle[(index + step) % cycle.length] ?? '';
  const named = Array.from({ length: Math.min(cycle.length, MOST_NAMED) }, (_, step) => excerpt(idAt(step)));
  const rest = cycle.length > MOST_NAMED ? [`${cycle.length - MOST_NAMED} more`] : [];
  const message = `Cycle of ${noun}: ${[...named, ...rest, named[0]].join(' → ')}. Remove one of these links.`;
  return links
    .filter(({ target }) => workKey(target) === workKey(idAt(1)))
    .map(({ at }) => ({ at, message }));
}

function isCertain(reference: Reference): boolean {
  return !reference.isLoose;
}

/** Any fixed order would do, and this one is cheap and puts T9 before T10. */
function isEarlier(a: string, b: string): boolean {
  return a.length === b.length ? a < b : a.length < b.length;
}

function amongParents(workspace: Workspace): Places {
  return placesIn(parentCycles(workspace).map((cycle) => cycle.map(({ id }) => id)));
}

function amongDependencies({ facts }: Workspace): Places {
  const needs = (key: string): string[] =>
    facts
      .get(declarations, key)
      .flatMap(({ dependsOn = [] }) => dependsOn.filter(isCertain).map(({ target }) => workKey(target)));
  const cycles = findCycles(facts.keys(waitingForLater), needs);
  return placesIn(cycles.map((cycle) => cycle.map((key) => facts.get(declarations, key)[0]?.id ?? key)));
}

function placesIn(cycles: readonly (readonly string[])[]): Places {
  return new Map(cycles.flatMap((cycle) => cycle.map((id, index) => [workKey(id), { cycle, index }])));
}
