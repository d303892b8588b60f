import { type Charge, charges } from '../artifacts/plan/charge-facts';
import type { Workspace } from './workspace';

export type { Charge, ChargeRow } from '../artifacts/plan/charge-facts';

/** The Charge at the configured path, whichever day it is from. */
export function currentCharge(workspace: Workspace): Charge | undefined {
  return workspace.facts.get(charges, workspace.settings.paths.charge)[0];
}

/** Whether it is dated before today. */
export function isStale(workspace: Workspace, charge: Charge): boolean {
  return charge.date !== undefined && charge.date < workspace.today;
}
