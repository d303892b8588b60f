/** What speaks for the work, and what the gate makes of it. */
import { nameOf, toRepoPath } from '../../host/repo-path';
import { type Assessment, assess } from '../../tracking/gate/assess';
import { type Weighed, weighEvidence } from '../../tracking/gate/evidence';
import { messageOf } from '../../tracking/gate/gap';
import { redactSecrets } from '../../text/secrets';
import { count } from '../../text/wording';
import { evidenceFor, forgeplanArtifact } from '../../workspace/forgeplan';
import { assuranceOf, describeScore } from '../../workspace/forgeplan-score';
import type { Workspace } from '../../workspace/workspace';
import { firstOf } from './history-nodes';
import { type Found, nodeOf, type Trace, type TraceNode } from './model';

export interface Proof {
  readonly found: Record<'pack' | 'evidence' | 'gate', Found>;
  readonly gate: Trace['gate'];
}

/** Use through `lookups.settle`. */
export function proofOf(workspace: Workspace, id: string, limit: number): Proof {
  const assessment = assess(workspace, id);
  const weighed = (assessment?.units ?? [])
    .filter(({ isParent }) => !isParent)
    .flatMap((unit) => weighEvidence(workspace, unit));
  // A piece may speak for several items. Its weakest showing counts, and the weakest pieces come first.
  const weakest = new Map<object, Weighed>();
  for (const each of weighed.sort((a, b) => a.score - b.score))
    if (!weakest.has(each.piece)) weakest.set(each.piece, each);
  return {
    found: {
      pack: firstOf(assessment?.packs ?? [], limit, ({ id, title, at }) => nodeOf('pack', { id, title }, at)),
      evidence: firstOf([...weakest.values(), ...forgeplanNodes(workspace, id)], limit, (each) =>
        'piece' in each ? evidenceNode(workspace, each) : each,
      ),
      gate: firstOf(assessment ? [assessment] : [], 1, gateNode),
    },
    gate: assessment && {
      result: assessment.result,
      score: assessment.score,
      gaps: assessment.gaps
        .slice(0, limit)
        .map((gap) => ({ work_item: gap.workItem, code: gap.code, message: redactSecrets(messageOf(gap)) })),
      total_gaps: assessment.gaps.length,
    },
  };
}

function evidenceNode({ disk }: Workspace, weighed: Weighed): TraceNode {
  const { piece, pack } = weighed;
  const title = piece.caption ?? nameOf(piece.target);
  const fields = { id: piece.type ?? nameOf(piece.target), title, status: stateOf(weighed), detail: pack.id };
  const node = nodeOf('evidence', fields, piece.at, `${pack.id}/${weighed.key}`);
  const file = piece.bases
    .flatMap((base) => toRepoPath(piece.target, base) ?? [])
    .find((path) => disk.exists(path));
  return file === undefined ? node : { ...node, file, line: undefined };
}

function forgeplanNodes(workspace: Workspace, subject: string): TraceNode[] {
  const artifact = forgeplanArtifact(workspace, subject);
  return (artifact ? evidenceFor(workspace, artifact) : []).map((linked) => {
    const { id, title, evidence, at } = linked;
    const detail = describeScore(assuranceOf(workspace, linked));
    return nodeOf('evidence', { id, title, status: evidence?.verdict, detail }, at);
  });
}

function stateOf({ piece, integrity, freshness, isExpired }: Weighed): string {
  if (integrity !== 'intact' || piece.fault !== undefined) return 'damaged';
  if (piece.verdict === 'refutes') return piece.verdict;
  if (freshness?.state === 'unknown') return 'unverified';
  if (freshness?.state === 'stale') return 'stale';
  return isExpired ? 'expired' : piece.verdict;
}

function gateNode({ subject, result, proof, score, gaps }: Assessment): TraceNode {
  const title = result === 'pass' ? `Passes with score ${score}` : `Fails with ${count(gaps.length, 'gap')}`;
  const status = proof === 'proven' || proof === 'stale' ? proof : 'unproven';
  return nodeOf('gate', { id: subject, title, status }, gaps.find(({ at }) => at)?.at);
}
