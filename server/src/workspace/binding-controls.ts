/** Which controls bind a piece of work. `applies_when` is prose, so only what people have stated outright counts. */
import { workKey } from '../artifacts/references';
import type { Control } from '../artifacts/standards/registry';
import { reviewsForWork } from './reviews';
import { controls, waivers } from './standards';
import type { WorkItem } from './work';
import type { Workspace } from './workspace';

const ALWAYS = /^(?:always|all|\*|(?:all|any|every) (?:work|work items?|sparks?|changes?))\.?$/i;

/** `lineage` is an item and its ancestors. The strongest layer comes first. */
export function bindingControls(workspace: Workspace, lineage: readonly WorkItem[]): Control[] {
  const all = workspace.derive(controls);
  if (all.length === 0) return [];
  const ids = new Set(lineage.map(({ id }) => workKey(id)));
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

/** The work ids and types that a control binds, or `all`. Undefined where only its prose says, for a person to judge. */
export function scopeOf({ appliesTo, appliesWhen }: Control): readonly string[] | undefined {
  if (appliesTo.length > 0) return appliesTo;
  return !appliesWhen || ALWAYS.test(appliesWhen.trim()) ? ['all'] : undefined;
}

/** The nearest stated type of work. A defect is a bugfix. */
export function typesOf(lineage: readonly WorkItem[]): string[] {
  const typed = lineage.find(({ type, kind }) => type !== undefined || kind === 'defect');
  if (!typed) return [];
  return [typed.type ?? [], typed.kind === 'defect' ? ['defect', 'bugfix'] : []].flat();
}
