import { type Adr, adrs, supersessions } from '../artifacts/decisions/adr';
import { type Decision, decisionRecords } from '../artifacts/decisions/decision';
import { workKey } from '../artifacts/references';
import { compareText } from '../host/repo-path';
import { naturalKey } from '../text/wording';
import { groupBy } from './group-by';
import type { Workspace } from './workspace';

/** Ember Log entries and ADRs, the newest first. Those without a date come last. */
export function decisions(workspace: Workspace): readonly Decision[] {
  return workspace.derive(allDecisions);
}

export function decisionsForWork(workspace: Workspace, id: string): readonly Decision[] {
  return workspace.derive(byWorkItem).get(workKey(id)) ?? [];
}

export function adrNumbered(workspace: Workspace, number: number): Adr | undefined {
  return workspace.facts.get(adrs, String(number))[0];
}

export function nextAdrNumber(workspace: Workspace): number {
  return workspace.facts.all(adrs).reduce((highest, { number = 0 }) => Math.max(highest, number), 0) + 1;
}

/** The accepted ADR that says it replaces the whole of this one. */
export function successorOf(workspace: Workspace, record: Adr): Adr | undefined {
  return workspace.facts
    .get(supersessions, String(record.number))
    .find(({ by, isPartial }) => !isPartial && by !== record && by.status === 'accepted')?.by;
}

function allDecisions(workspace: Workspace): Decision[] {
  return workspace.facts
    .all(decisionRecords)
    .toSorted(
      (a, b) => compareText(b.date ?? '', a.date ?? '') || compareText(naturalKey(b.id), naturalKey(a.id)),
    );
}

function byWorkItem(workspace: Workspace): Map<string, Decision[]> {
  return groupBy(decisions(workspace), (decision) => decision.workItems.map(workKey));
}
