import { FORGE_CONFIG_PATH } from '../../../artifacts/config/forge-config';
import { typesOf } from '../../../workspace/binding-controls';
import type { Workspace } from '../../../workspace/workspace';
import type { Condition } from '../condition';
import { typeKey } from '../evidence';
import { shortfall } from '../shortfall';
import { thresholdOf } from '../score';
import type { Unit } from '../subject';
import { LOSSES_AND_WRONG_VALUES, unreadableAmong } from '../unreadable';

/** What stands for the required type in a team that has configured none. */
const ANY_TYPE = 'any evidence';

export const typesAreEvidenced: Condition = ({ workspace, unit, evidence }) => {
  const [pack] = unit.packs;
  if (unit.isParent || !pack) return { gaps: [] };
  const required = requiredTypes(workspace, unit);
  const best = evidence.toSorted((a, b) => a.score - b.score).at(-1);
  const needs =
    required.length > 0
      ? required.map((type) => ({ type, found: evidence.find(({ key }) => key === typeKey(type)) }))
      : [{ type: best?.piece.type ?? ANY_TYPE, found: best }];
  const links = needs.map(({ type, found }) => {
    const score = found?.score ?? 0;
    return {
      workItem: unit.id,
      type,
      score,
      evidence: found,
      isMet: !!found && score >= thresholdOf(workspace),
    };
  });
  const gaps = links
    .filter(({ isMet }) => !isMet)
    .flatMap((link) =>
      shortfall(workspace, required.length === 0 && !best ? { ...link, type: 'tests_pass' } : link, pack),
    );
  // A list that is set aside for a wrong value would otherwise pass for none at all.
  const isSetAside =
    !workspace.settings.forge.assay_gate && workspace.file(FORGE_CONFIG_PATH)?.text.includes('assay_gate');
  const codes = isSetAside ? LOSSES_AND_WRONG_VALUES : undefined;
  return { links, gaps: [...unreadableAmong(workspace, unit.id, [FORGE_CONFIG_PATH], codes), ...gaps] };
};

/** `core`, then the list for the work's type. */
function requiredTypes(workspace: Workspace, { lineage }: Pick<Unit, 'lineage'>): string[] {
  const lists = Object.entries(workspace.settings.forge.assay_gate ?? {});
  const types = ['core', ...typesOf(lineage)].flatMap((wanted) =>
    lists.flatMap(([name, list]) => (typeKey(name) === typeKey(wanted) ? (list ?? []) : [])),
  );
  return [...new Map(types.map((type) => [typeKey(type), type])).values()];
}
