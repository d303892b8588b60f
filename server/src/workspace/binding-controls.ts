/** Which controls bind a piece of work. `applies_when` is prose, so only what people have stated outright counts. */
import { impliedParent } from '../artifacts/plan/work-id';
import { workKey } from '../artifacts/references';
import type { Control } from '../artifacts/standards/registry';
import { reviewsForWork } from './reviews';
import { controls, waivers } from './standards';
import { ancestorsOf, type WorkItem, workItem } from './work';
import type { Workspace } from './workspace';

const ALWAYS = /^(?:always|all|\*|(?:all|any|every) (?:work|work items?|sparks?|changes?))\.?$/i;

/** `lineage` is an item and its ancestors. The strongest layer comes first. */
export function bindingControls(workspace: Workspace, lineage: readonly WorkItem[]): Control[] {
  const all = workspace.derive(controls);
  if (all.length === 0) return [];
  const ids = new Set(idsOf(lineage).map(workKey));
  const scopes = new Set([...ids, ...['all', ...typesOf(lineage)].map(workKey)]);
  const named = new Set(
    [
      ...lineage.flatMap(({ entries }) => entries.flatMap((entry) => entry.controls ?? [])),
      ...lineage.flatMap(({ id }) => reviewsForWork(workspace, id).flatMap((review) => review.bindingWords)),
      // Nobody asks to be excused from a control that does not bind them.
      ...waivers(workspace).flatMap(({ workItems, controlId }) =>
        workItems.some((id) => ids.has(workKey(id))) ? (controlId ?? []) : [],
      ),
    ].map((id) => id.toLowerCase()),
  );
  return all.filter(
    (control) =>
      named.has(control.id.toLowerCase()) || scopeOf(control)?.some((scope) => scopes.has(workKey(scope))),
  );
}

/** For a reviewer: those that bind any of the work, and those that a person has yet to judge. */
export function controlsToConsider(workspace: Workspace, workIds: readonly string[]): Control[] {
  const lineages = workIds
    .flatMap((id) => workItem(workspace, id) ?? [])
    .map((item) => [item, ...ancestorsOf(workspace, item)]);
  const binding = new Set([[], ...lineages].flatMap((lineage) => bindingControls(workspace, lineage)));
  return controls(workspace).filter((control) => binding.has(control) || !scopeOf(control));
}

/** The work ids and types that a control binds, or `all`. Undefined where only its prose says, for a person to judge. */
export function scopeOf({ appliesTo, appliesWhen }: Control): readonly string[] | undefined {
  if (appliesTo.length > 0) return appliesTo;
  return !appliesWhen || ALWAYS.test(appliesWhen.trim()) ? ['all'] : undefined;
}

/** With the ancestors that the ids spell out, as a plan need not list M1 for M1E2 to belong to it. */
export function idsOf(lineage: readonly Pick<WorkItem, 'id'>[]): string[] {
  const ids = new Set(lineage.map(({ id }) => id));
  for (const id of ids) ids.add(impliedParent(id) ?? id);
  return [...ids];
}

/** The nearest stated type of work. A defect is a bugfix. */
export function typesOf(lineage: readonly WorkItem[]): string[] {
  const typed = lineage.find(({ type, kind }) => type !== undefined || kind === 'defect');
  if (!typed) return [];
  return [typed.type ?? [], typed.kind === 'defect' ? ['defect', 'bugfix'] : []].flat();
}
