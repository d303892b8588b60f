import type { EvidencePiece } from '../../artifacts/evidence/piece';
import type { Workspace } from '../../workspace/workspace';

const DEFAULT_THRESHOLD = 0.7;

const VERDICT_VALUES = { supports: 1, weakens: 0.5, refutes: 0 } as const;
/** By congruence level, from 0 to 3. */
const PENALTIES = [0.9, 0.4, 0.1, 0] as const;
const OUTDATED_CAP = 0.1;

export function scoreOf(
  { verdict, congruence }: Pick<EvidencePiece, 'verdict' | 'congruence'>,
  isOutdated: boolean,
): number {
  const value = VERDICT_VALUES[verdict] - PENALTIES[congruence];
  // In binary, 1 - 0.9 falls short of 0.1, and would fail a threshold that it meets.
  const score = Math.max(0, Math.round(value * 100) / 100);
  return isOutdated ? Math.min(score, OUTDATED_CAP) : score;
}

export function thresholdOf(workspace: Workspace): number {
  return workspace.settings.versona.gate?.threshold ?? DEFAULT_THRESHOLD;
}
