import { isFinished } from '../../../artifacts/plan/work-entry';
import { assessWork } from '../../../tracking/gate/assess';
import { isPastTheGate } from '../../../tracking/gate/unproven';
import { evidencePacks } from '../../../workspace/evidence';
import type { Workspace } from '../../../workspace/workspace';
import type { Ailment, Source } from '../source';

/** Evidence goes stale all day while work is under way, so it is urgent only once the work is done. */
export const staleEvidence: Source = async (workspace) => {
  const covered = new Set(evidencePacks(workspace).flatMap(({ covers }) => covers));
  const found = await workspace.lookups.settle(() => [...covered].flatMap((id) => staleUnder(workspace, id)));
  return [...new Map(found.map((ailment) => [ailment.message, ailment])).values()];
};

function staleUnder(workspace: Workspace, id: string): Ailment[] {
  const { gaps, units } = assessWork(workspace, id);
  const unitsById = new Map(units.map((unit) => [unit.id, unit]));
  return gaps.flatMap(({ workItem, staleFiles, problem, remedy, step, at }) => {
    const unit = unitsById.get(workItem);
    if (!staleFiles || !unit || unit.status === 'rejected' || isPastTheGate(workspace, unit.lineage))
      return [];
    const urgency = isFinished(unit.status) ? 'high' : 'low';
    return {
      code: 'stale-evidence',
      urgency,
      id: workItem,
      message: problem,
      next: remedy,
      command: step?.command,
      at,
    };
  });
}
