/** Which work owes proof: what is done and not yet released. */
import { declares, type WorkEntry } from '../../artifacts/plan/work-entry';
import { workKey } from '../../artifacts/references';
import { idsOf } from '../../workspace/binding-controls';
import { evidencePacks, packsForWork } from '../../workspace/evidence';
import { ancestorsOf, type WorkItem, workItem } from '../../workspace/work';
import type { Workspace } from '../../workspace/workspace';
import { assessWork } from './assess';
import { noPack } from './conditions/covered';
import type { Gap } from './gap';

export function keepsEvidence(workspace: Workspace): boolean {
  return workspace.deriveSteady(coverage).hasPacks;
}

/** Released work has been through the gate, and its code is bound to change. Exempt work predates the packs. */
export function isPastTheGate(workspace: Workspace, lineage: readonly WorkItem[]): boolean {
  const exempt = workspace.derive(exemptKeys);
  return (
    lineage.some(({ status }) => status === 'released') ||
    (exempt.size > 0 && idsOf(lineage).some((id) => exempt.has(workKey(id))))
  );
}

/** Whether to show its proof beside it. A team that has only configured the gate sees how to start. */
export function expectsProof(workspace: Workspace, item: WorkItem): boolean {
  if (item.status !== 'done' || !(keepsEvidence(workspace) || workspace.settings.forge.assay_gate))
    return false;
  if (item.source !== 'forge' && packsForWork(workspace, item.id).length === 0) return false;
  return !isPastTheGate(workspace, [item, ...ancestorsOf(workspace, item)]);
}

/** Where an item is said to be done: today's Charge, else the plan, else an archived Charge. */
export function doneEntryOf({ entries }: WorkItem): WorkEntry | undefined {
  const done = entries.filter(({ status }) => status === 'done');
  return done.find(({ origin }) => origin === 'charge') ?? done.findLast(declares) ?? done.at(-1);
}

/**
 * What a done item lacks, less what its done children answer for themselves. Nothing while that is being found out.
 * A neighbouring tool's items owe proof only once a pack covers them.
 */
export function owedProof(workspace: Workspace, item: WorkItem): readonly Gap[] {
  if (item.status !== 'done') return [];
  const lineage = [item, ...ancestorsOf(workspace, item)];
  if (isPastTheGate(workspace, lineage)) return [];
  const { covered, above } = workspace.deriveSteady(coverage);
  const isNearPack = above.has(workKey(item.id)) || idsOf(lineage).some((id) => covered.has(workKey(id)));
  // Most of a long history ends here, without depending on the whole plan.
  if (!isNearPack) return item.source === 'forge' ? [noPack(item.id)] : [];

  const { proof, gaps, units } = assessWork(workspace, item.id);
  if (proof === 'pending') return [];
  const elsewhere = units.filter(({ lineage: line }) => {
    const below = line.slice(0, -lineage.length);
    return below.some(({ status }) => status === 'done') || isPastTheGate(workspace, below);
  });
  const ids = new Set(elsewhere.map(({ id }) => id));
  return gaps.filter((gap) => !ids.has(gap.workItem));
}

function coverage(workspace: Workspace): { hasPacks: boolean; covered: Set<string>; above: Set<string> } {
  const packs = evidencePacks(workspace);
  const ids = packs.flatMap(({ covers }) => covers);
  return {
    hasPacks: packs.length > 0,
    covered: new Set(ids.map(workKey)),
    above: new Set(ids.flatMap((id) => workspace.deriveSteadyFor(keysAbove, id))),
  };
}

function keysAbove(workspace: Workspace, id: string): string[] {
  const item = workItem(workspace, id);
  return item ? ancestorsOf(workspace, item).map((ancestor) => workKey(ancestor.id)) : [];
}

function exemptKeys(workspace: Workspace): Set<string> {
  return new Set(workspace.settings.versona.gate?.exempt?.map(workKey));
}
