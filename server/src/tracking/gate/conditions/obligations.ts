import { type Control, REGISTRY_PATHS } from '../../../artifacts/standards/registry';
import { excerpt } from '../../../text/wording';
import { bindingControls } from '../../../workspace/binding-controls';
import { waiverInForce } from '../../../workspace/standards';
import type { Condition, Link } from '../condition';
import { typeKey } from '../evidence';
import type { Gap } from '../gap';
import { thresholdOf } from '../score';
import { shortfall } from '../shortfall';
import { LOSSES_AND_WRONG_VALUES, unreadableAmong } from '../unreadable';

/** An obligation is met by evidence whose type is its words, or its control's id. */
export const obligationsAreMet: Condition = ({ workspace, unit, evidence }) => {
  const [pack] = unit.packs;
  if (unit.isParent || !pack) return { gaps: [] };
  const gaps: Gap[] = unreadableAmong(workspace, unit.id, REGISTRY_PATHS, LOSSES_AND_WRONG_VALUES);
  const links: Link[] = [];
  const governing: Control[] = [];
  const asked = new Set<string>();
  for (const control of bindingControls(workspace, unit.lineage)) {
    if (governing.some((stronger) => overrides(stronger, control))) continue;
    const waiver = waiverInForce(workspace, control.id, unit.ids)?.id;
    if (waiver === undefined) governing.push(control);
    for (const obligation of control.evidenceObligations) {
      const type = typeKey(obligation);
      if (asked.has(type)) continue;
      if (waiver === undefined) asked.add(type);
      const found = evidence.findLast(({ key }) => key === type || key === typeKey(control.id));
      const score = found?.score ?? 0;
      const isMet = waiver !== undefined || (found !== undefined && score >= thresholdOf(workspace));
      const link = { workItem: unit.id, type, control: control.id, waiver, score, isMet, evidence: found };
      links.push(link);
      if (!isMet)
        gaps.push(...shortfall(workspace, link, pack).map((gap) => asObligation(gap, control, obligation)));
    }
  }
  return { gaps, links };
};

/** Either of the two may declare the conflict. Within one layer, both hold. */
function overrides(stronger: Control, weaker: Control): boolean {
  const conflict = stronger.conflictsWith.includes(weaker.id) || weaker.conflictsWith.includes(stronger.id);
  return conflict && (stronger.layer ?? 0) < (weaker.layer ?? 0);
}

function asObligation(gap: Gap, { id, layer, at }: Control, obligation: string): Gap {
  const demand = `${excerpt(id)}${layer ? ` (layer ${layer})` : ''} requires "${excerpt(obligation)}"`;
  const isAbsent = gap.code === 'missing-evidence';
  return {
    ...gap,
    code: 'unmet-obligation',
    problem: isAbsent ? `${demand}, and nothing shows it.` : `${demand}. ${gap.problem}`,
    remedy: isAbsent ? 'Have a waiver approved, or record evidence' : gap.remedy,
    at: gap.at ?? at,
  };
}
