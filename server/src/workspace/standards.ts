import { workKey } from '../artifacts/references';
import { type Control, controlRecords } from '../artifacts/standards/registry';
import { type Waiver, waiverRecords } from '../artifacts/standards/waiver';
import type { Workspace } from './workspace';

/** The strongest layer first, then in the registry's order. */
export function controls(workspace: Workspace): Control[] {
  return workspace.facts.all(controlRecords).toSorted((a, b) => (a.layer ?? 0) - (b.layer ?? 0));
}

export function controlWithId(workspace: Workspace, id: string): Control | undefined {
  return workspace.facts.get(controlRecords, id)[0];
}

export function waivers(workspace: Workspace): readonly Waiver[] {
  return workspace.facts.all(waiverRecords);
}

/** A waiver still holds on the day that it names. */
export function hasExpired({ expiresAt }: Waiver, day: string): boolean {
  return expiresAt !== undefined && expiresAt < day;
}

function isInForce(waiver: Waiver, day: string): boolean {
  return waiver.isSound && waiver.status === 'approved' && !hasExpired(waiver, day);
}

/** The waiver that excuses a control for one of `workIds`: an item and its ancestors. One that names no work covers all. */
export function waiverInForce(
  workspace: Workspace,
  controlId: string,
  workIds: readonly string[],
  day = workspace.today,
): Waiver | undefined {
  const keys = new Set(workIds.map(workKey));
  return waivers(workspace).find(
    (waiver) =>
      waiver.controlId === controlId &&
      isInForce(waiver, day) &&
      (waiver.workItems.length === 0 || waiver.workItems.some((id) => keys.has(workKey(id)))),
  );
}
