/** An assessment as `gate --json` gives it. */
import { lineOf } from '../../text/text-file';
import type { Assessment, Proof } from '../../tracking/gate/assess';
import type { Link } from '../../tracking/gate/condition';
import { latestIn } from '../../tracking/gate/evidence';
import { type GapCode, messageOf } from '../../tracking/gate/gap';
import { thresholdOf } from '../../tracking/gate/score';
import { standingOf } from '../../tracking/gate/standing';
import { bindingControls, scopeOf } from '../../workspace/binding-controls';
import { controls } from '../../workspace/standards';
import type { Workspace } from '../../workspace/workspace';

export interface GapResult {
  readonly work_item: string;
  readonly code: GapCode;
  /** The problem, the remedy and the command together. */
  readonly message: string;
  readonly problem: string;
  readonly remedy: string;
  readonly command?: string;
  readonly stale_files?: readonly string[];
  readonly file?: string;
  readonly line?: number;
}

export interface EvidenceResult {
  readonly work_item: string;
  readonly type: string;
  readonly control?: string;
  readonly waiver?: string;
  readonly score: number;
  readonly met: boolean;
  /** How it stands, in a few words. */
  readonly state: string;
  readonly path?: string;
}

export interface GateResult {
  readonly id: string;
  readonly title: string;
  readonly result: 'pass' | 'fail';
  readonly proof: Proof;
  readonly score: number;
  readonly threshold: number;
  readonly work_items: readonly string[];
  readonly packs: readonly string[];
  readonly evidence: readonly EvidenceResult[];
  readonly gaps: readonly GapResult[];
  /** Evidence that refutes the work, and does not count as nothing requires its type. */
  readonly uncounted_refutations: readonly {
    readonly work_item: string;
    readonly type?: string;
    readonly path: string;
  }[];
  /** Controls whose `applies_when` only a person can judge, and that nobody has applied to this work. */
  readonly undecided_controls: readonly { readonly id: string; readonly applies_when?: string }[];
}

export function resultOf(workspace: Workspace, assessment: Assessment): GateResult {
  const { subject, result, proof, score, gaps, links, units, packs } = assessment;
  const binding = new Set(
    units.flatMap(({ lineage }) => bindingControls(workspace, lineage)).map(({ id }) => id),
  );
  const title =
    units.find(({ id }) => id === subject)?.item?.title ?? packs.find(({ id }) => id === subject)?.title;
  return {
    id: subject,
    title: title === undefined || title === subject ? '' : title,
    result,
    proof,
    score,
    threshold: thresholdOf(workspace),
    work_items: units.map(({ id }) => id),
    packs: packs.map(({ id }) => id),
    evidence: links.map(evidenceResult),
    gaps: gaps.map((gap) => ({
      work_item: gap.workItem,
      code: gap.code,
      message: messageOf(gap),
      problem: gap.problem,
      remedy: gap.remedy,
      command: gap.step?.command,
      stale_files: gap.staleFiles,
      file: gap.at?.file.path,
      line: gap.at && lineOf(gap.at),
    })),
    uncounted_refutations: uncountedRefutations(assessment),
    undecided_controls: controls(workspace)
      .filter((control) => !scopeOf(control) && !binding.has(control.id))
      .map(({ id, appliesWhen }) => ({ id, applies_when: appliesWhen })),
  };
}

function uncountedRefutations({ units, links }: Assessment): GateResult['uncounted_refutations'] {
  const seen = new Set(links.map(({ evidence }) => evidence?.piece));
  return units
    .filter(({ isParent }) => !isParent)
    .flatMap(({ id, packs }) =>
      latestIn(packs).flatMap(({ piece }) => {
        if (piece.verdict !== 'refutes' || piece.fault !== undefined || seen.has(piece)) return [];
        seen.add(piece);
        return { work_item: id, type: piece.type, path: piece.target };
      }),
    );
}

function evidenceResult({ workItem, type, control, waiver, score, isMet, evidence }: Link): EvidenceResult {
  const state = waiver === undefined ? (evidence ? standingOf(evidence) : 'missing') : `waived by ${waiver}`;
  return {
    work_item: workItem,
    type,
    control,
    waiver,
    score,
    met: isMet,
    state,
    path: evidence?.piece.target,
  };
}
