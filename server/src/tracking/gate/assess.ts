import { commandLine } from '../../text/command-line';
import { type EvidencePack, evidencePack, packsForWork } from '../../workspace/evidence';
import { groupBy } from '../../workspace/group-by';
import { workItem } from '../../workspace/work';
import type { Workspace } from '../../workspace/workspace';
import type { Condition, Link, Outcome } from './condition';
import { packCovers } from './conditions/covered';
import { workIsDone } from './conditions/done';
import { typesAreEvidenced } from './conditions/evidenced';
import { packsAreIntact } from './conditions/intact';
import { obligationsAreMet } from './conditions/obligations';
import { reviewsAllow } from './conditions/reviewed';
import { weighEvidence } from './evidence';
import { type Gap, messageOf } from './gap';
import { impliedChildren, type Unit, unitsOf } from './subject';

const CONDITIONS: readonly Condition[] = [
  workIsDone,
  packCovers,
  packsAreIntact,
  typesAreEvidenced,
  reviewsAllow,
  obligationsAreMet,
];

/** `stale` would be proven, but for changes to the code. `pending` waits for files to be hashed. */
export type Proof = 'proven' | 'stale' | 'missing' | 'pending';

export interface Assessment {
  /** The id of the work item or pack. */
  readonly subject: string;
  /** Never `pass` while it is pending. */
  readonly result: 'pass' | 'fail';
  readonly proof: Proof;
  /** That of its weakest link. */
  readonly score: number;
  readonly gaps: readonly Gap[];
  readonly links: readonly Link[];
  readonly units: readonly Unit[];
  readonly packs: readonly EvidencePack[];
}

/** The Assay Gate for a work item, else for a pack. Undefined where the name is neither. Its reads are tracked. */
export function assess(workspace: Workspace, idOrPack: string): Assessment | undefined {
  const item = workItem(workspace, idOrPack);
  const pack = item ? undefined : evidencePack(workspace, idOrPack);
  if (pack) return assessPack(workspace, pack);
  if (!item && packsForWork(workspace, idOrPack).length + impliedChildren(workspace, idOrPack).length === 0)
    return undefined;
  return assessWork(workspace, item?.id ?? idOrPack);
}

/** The same, once every lookup is answered. */
export function settledAssessment(workspace: Workspace, idOrPack: string): Promise<Assessment | undefined> {
  return workspace.lookups.settle(() => assess(workspace, idOrPack));
}

export function assessWork(workspace: Workspace, id: string): Assessment {
  return judge(workspace, id, unitsOf(workspace, [id]));
}

/** All that a pack covers, on that pack's evidence alone. */
export function assessPack(workspace: Workspace, pack: EvidencePack): Assessment {
  const assessment = judge(workspace, pack.id, unitsOf(workspace, pack.covers, pack));
  if (pack.covers.length > 0) return assessment;
  const gap: Gap = {
    workItem: pack.id,
    code: 'no-work',
    problem: 'The pack covers no work item.',
    remedy: 'Name the work that it proves',
    step: {
      operation: 'evidence new',
      input: { pack: pack.id },
      command: commandLine('evidence', 'new', pack.id, '--ref', 'ID'),
    },
    at: pack.at,
  };
  return { ...assessment, result: 'fail', proof: 'missing', gaps: [gap], packs: [pack] };
}

function judge(workspace: Workspace, subject: string, units: readonly Unit[]): Assessment {
  const outcomes = units.flatMap((unit): Outcome[] => {
    const evidence = unit.isParent ? [] : weighEvidence(workspace, unit);
    const isPending = evidence.some((piece) => piece.isPending);
    return [
      { gaps: [], isPending },
      ...CONDITIONS.map((condition) => condition({ workspace, unit, evidence })),
    ];
  });
  // A fault in a pack or in the configuration is found once for each unit that relies on it.
  const alike = groupBy(
    outcomes.flatMap((outcome) => outcome.gaps),
    (gap) => [gap.code === 'unmet-obligation' ? gap.workItem + gap.problem : messageOf(gap)],
  );
  const gaps = [...alike.values()].flatMap((same) => same.slice(0, 1));
  const links = outcomes.flatMap((outcome) => outcome.links ?? []);
  const scores = links.filter(({ waiver }) => waiver === undefined).map(({ score }) => score);
  const proof = outcomes.some(({ isPending }) => isPending) ? 'pending' : proofOf(gaps);
  return {
    subject,
    result: proof === 'proven' ? 'pass' : 'fail',
    proof,
    score: scores.reduce((weakest, score) => Math.min(weakest, score), scores[0] ?? 0),
    gaps,
    links,
    units,
    packs: [...new Set(units.flatMap((unit) => unit.packs))],
  };
}

function proofOf(gaps: readonly Gap[]): Proof {
  if (gaps.length === 0) return 'proven';
  return gaps.every(({ staleFiles }) => staleFiles) ? 'stale' : 'missing';
}
