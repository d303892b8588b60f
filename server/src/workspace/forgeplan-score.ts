/** R_eff, Forgeplan's measure of trust: a claim is as strong as its weakest link. docs/neighbours.md has the rule. */
import type { ForgeplanArtifact } from '../artifacts/neighbours/forgeplan';
import { workKey } from '../artifacts/references';
import { evidenceFor, forgeplanArtifact, isInForce } from './forgeplan';
import type { Workspace } from './workspace';

/** Scores and penalties are in tenths, which keeps the sums exact. */
const FULL = 10;
const EXPIRED = 1;
const UNKNOWN_VERDICT = 5;
const VERDICTS = new Map([
  ['supports', FULL],
  ['weakens', 5],
  ['refutes', 0],
]);
const CONGRUENCE_PENALTIES = [9, 4, 1, 0];
const TYPE_PENALTIES = new Map([
  ['benchmark', 1],
  ['audit', 2],
]);
const DEPENDENCY_PENALTIES = new Map([
  ['refines', 0],
  ['depends_on', 0],
  ['based_on', 1],
  ['informs', 1],
]);

export interface Assurance {
  /** From 0 to 1. */
  readonly score: number;
  /** The id of the evidence, or of the artifact without any, that sets the score. */
  readonly weakestLink: string;
  /** The way from the artifact to its weakest link, and what is weak about that. */
  readonly explanation: string;
}

interface Link {
  readonly tenths: number;
  readonly id: string;
  readonly reason: string;
}

export function assuranceOf(workspace: Workspace, artifact: ForgeplanArtifact): Assurance {
  const { tenths, id, reason } = artifact.evidence
    ? weigh(workspace, artifact)
    : weakestUnder(workspace, artifact, new Set());
  return { score: tenths / FULL, weakestLink: id, explanation: reason };
}

export function describeScore({ score }: Pick<Assurance, 'score'>): string {
  return `R_eff ${score.toFixed(1)}`;
}

function weakestUnder(workspace: Workspace, artifact: ForgeplanArtifact, visited: Set<string>): Link {
  const { id, links } = artifact;
  visited.add(workKey(id));
  const own = evidenceFor(workspace, artifact).map((evidence) => weigh(workspace, evidence));
  if (own.length === 0) own.push({ tenths: 0, id, reason: `${id} has no evidence` });
  const inherited = links.flatMap(({ target, relation }): Link | [] => {
    const penalty = DEPENDENCY_PENALTIES.get(relation);
    const next = forgeplanArtifact(workspace, target);
    if (penalty === undefined || (next && (!isInForce(next) || ['note', 'memory'].includes(next.kind))))
      return [];
    const below = dependency(workspace, target, visited);
    const step = `${id} ${relation} ${target}${less(penalty)}`;
    return {
      ...below,
      tenths: Math.max(0, below.tenths - penalty),
      reason: [step, below.reason].filter(Boolean).join(' → '),
    };
  });
  return [...own, ...inherited].reduce((weakest, link) => (link.tenths < weakest.tenths ? link : weakest));
}

function dependency(workspace: Workspace, id: string, visited: Set<string>): Link {
  const artifact = forgeplanArtifact(workspace, id);
  if (!artifact) return { tenths: 0, id, reason: `${id} does not exist` };
  if (visited.has(workKey(id))) return { tenths: FULL, id, reason: '' };
  return artifact.evidence ? weigh(workspace, artifact) : weakestUnder(workspace, artifact, visited);
}

function weigh({ today }: Workspace, { id, validUntil, evidence = {} }: ForgeplanArtifact): Link {
  const lastDay = /^\d{4}-\d\d-\d\d/.exec(validUntil ?? '')?.[0];
  if (lastDay !== undefined && lastDay < today)
    return { tenths: EXPIRED, id, reason: `${id} expired on ${lastDay}` };
  const { verdict = 'supports', congruence, type = '' } = evidence;
  const base = VERDICTS.get(verdict) ?? UNKNOWN_VERDICT;
  const distance = CONGRUENCE_PENALTIES[congruence ?? 0] ?? 0;
  const method = TYPE_PENALTIES.get(type) ?? 0;
  const parts = [
    `${id} ${VERDICTS.has(verdict) ? verdict : `has the unknown verdict "${verdict}"`} (${(base / FULL).toFixed(1)})`,
    `${congruence === undefined ? 'no congruence_level, so CL0' : `CL${congruence}`}${less(distance)}`,
    method > 0 ? `${type}${less(method)}` : [],
  ];
  return { tenths: Math.max(0, base - distance - method), id, reason: parts.flat().join(', ') };
}

function less(penalty: number): string {
  return penalty > 0 ? ` (−${penalty / FULL})` : '';
}
