import { iterationOn } from '../../tracking/windows';
import { currentCharge } from '../../workspace/charge';
import type { Workspace } from '../../workspace/workspace';

/** From the cadence. Without one, the iteration goes on until the team changes it in the Charge. */
export function todaysIteration(workspace: Workspace): string | undefined {
  return iterationOn(workspace, workspace.today)?.name ?? currentCharge(workspace)?.iteration;
}
