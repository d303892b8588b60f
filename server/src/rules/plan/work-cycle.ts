import { declarations, type WorkEntry } from '../../artifacts/plan/work-entry';
import { type Reference, workKey } from '../../artifacts/references';
import { excerpt } from '../../text/wording';
import { findCycles } from '../../workspace/cycles';
import { parentCycles } from '../../workspace/work';
import type { Workspace } from '../../workspace/workspace';
import { type Fault, on, type Rule } from '../rule';

const MOST_NAMED = 8;

/** For each item in a cycle, the ids of that cycle and the item's place in it. */
type Places = ReadonlyMap<string, { readonly cycle: readonly string[]; readonly index: number }>;

export const workCycle: Rule = {
  code: 'work-cycle',
  severity: 'error',
  explanation: `
Following the parents or the dependencies of a work item leads back to it, so none of the items on the way can come
first. Each link of the cycle is marked: remove the one that is wrong.`,
  checks: [on(declarations, checkEntry)],
};

function checkEntry({ id, parent, dependsOn = [] }: WorkEntry, workspace: Workspace): Fault[] {
  const closing = (
    links: readonly Reference[],
    find: (workspace: Workspace) => Places,
    noun: string,
  ): Fault[] => {
    const place = links.length > 0 ? workspace.derive(find).get(workKey(id)) : undefined;
    if (!place) return [];
    const { cycle, index } = place;
    const idAt = (step: number): string => cycle[(index + step) % cycle.length] ?? '';
    const named = Array.from({ length: Math.min(cycle.length, MOST_NAMED) }, (_, step) =>
      excerpt(idAt(step)),
    );
    const rest = cycle.length > MOST_NAMED ? [`${cycle.length - MOST_NAMED} more`] : [];
    const message = `Cycle of ${noun}: ${[...named, ...rest, named[0]].join(' → ')}. Remove one of these links.`;
    return links
      .filter(({ target }) => workKey(target) === workKey(idAt(1)))
      .map(({ at }) => ({ at, message }));
  };
  return [
    ...closing(parent && !parent.isLoose ? [parent] : [], amongParents, 'parents'),
    ...closing(dependsOn.filter(isCertain), amongDependencies, 'dependencies'),
  ];
}

function isCertain(reference: Reference): boolean {
  return !reference.isLoose;
}

function amongParents(workspace: Workspace): Places {
  return placesIn(parentCycles(workspace).map((cycle) => cycle.map(({ id }) => id)));
}

function amongDependencies({ facts }: Workspace): Places {
  const needs = new Map<string, string[]>();
  for (const { id, dependsOn = [] } of facts.all(declarations)) {
    if (dependsOn.length === 0) continue;
    const keys = needs.get(workKey(id)) ?? [];
    for (const link of dependsOn) if (isCertain(link)) keys.push(workKey(link.target));
    needs.set(workKey(id), keys);
  }
  const cycles = findCycles([...needs.keys()], (key) => needs.get(key) ?? []);
  return placesIn(cycles.map((cycle) => cycle.map((key) => facts.get(declarations, key)[0]?.id ?? key)));
}

function placesIn(cycles: readonly (readonly string[])[]): Places {
  return new Map(cycles.flatMap((cycle) => cycle.map((id, index) => [workKey(id), { cycle, index }])));
}
