/** Why evidence falls short of what a link needs, and what to do about it. */
import { nameOf } from '../../host/repo-path';
import { count, excerpt, listOf } from '../../text/wording';
import type { EvidencePack } from '../../workspace/evidence';
import type { Workspace } from '../../workspace/workspace';
import type { Link } from './condition';
import type { Weighed } from './evidence';
import type { Gap } from './gap';
import { scoreOf, thresholdOf } from './score';
import { addEvidence, firstEvidence, runAgain } from './steps';

const MOST_FILES_NAMED = 5;

/** `pack` is where new evidence would go. Damaged evidence, and a malformed manifest, have their gaps already. */
export function shortfall(
  workspace: Workspace,
  { workItem, type, evidence }: Link,
  pack: EvidencePack,
): Gap[] {
  if (!evidence) return pack.manifest === 'malformed' ? [] : [absence(workItem, type, pack)];
  if (evidence.integrity !== 'intact') return [];
  const { piece } = evidence;
  const kind = piece.type ?? 'TYPE';
  const name = piece.type === undefined ? `evidence ${nameOf(piece.target)}` : `${piece.type} evidence`;
  const { problem, ...rest } = diagnose(evidence, thresholdOf(workspace));
  return [
    {
      workItem,
      problem: `The ${excerpt(name, 120)} for ${excerpt(workItem)} ${problem}`,
      step: piece.run ? runAgain(evidence.pack.id, kind, piece.run) : addEvidence(evidence.pack.id, kind),
      at: piece.at,
      ...rest,
    },
  ];
}

function absence(workItem: string, type: string, { id, manifest, files }: EvidencePack): Gap {
  const isHandMade =
    manifest === 'missing' && files.some((path) => !/^(?:readme|index)\.md$|^\./i.test(nameOf(path)));
  const note = isHandMade ? ` The files in ${excerpt(id)} count once a manifest lists them.` : '';
  return {
    workItem,
    code: 'missing-evidence',
    problem: `${excerpt(workItem)} has no ${excerpt(type)} evidence.${note}`,
    remedy: 'Record it',
    step: firstEvidence(id, type),
  };
}

function diagnose(
  { piece, freshness, isExpired, score }: Weighed,
  threshold: number,
): Pick<Gap, 'code' | 'problem' | 'remedy' | 'staleFiles'> {
  const again = piece.run ? 'Run it again' : 'Look at it again, and record it anew';
  const fault = piece.fault ?? (freshness?.state === 'unknown' ? freshness.reason : undefined);
  if (fault)
    return { code: 'unreadable', problem: `cannot be judged. ${fault}`, remedy: 'Or record it anew' };
  if (piece.verdict === 'refutes') {
    const status = piece.run?.exit_status ? ` (exit status ${piece.run.exit_status})` : '';
    return {
      code: 'refuted',
      problem: `refutes it${status}.`,
      remedy: `Mend the work, then ${again.toLowerCase()}`,
    };
  }
  if (scoreOf(piece, false) < threshold) {
    const problem = `scores ${score}, below ${threshold}: it ${piece.verdict} at congruence ${piece.congruence}.`;
    return { code: 'weak-evidence', problem, remedy: 'Record stronger evidence' };
  }
  if (isExpired || freshness?.state !== 'stale')
    return { code: 'expired-evidence', problem: `expired after ${piece.validUntil ?? ''}.`, remedy: again };
  const { files } = freshness;
  const named = files.slice(0, MOST_FILES_NAMED).map((path) => excerpt(path, 200));
  if (files.length > named.length) named.push(count(files.length - named.length, 'more file'));
  return {
    code: 'stale-evidence',
    problem: `is stale: ${listOf(named, 'and')} changed since.`,
    remedy: again,
    staleFiles: files,
  };
}
