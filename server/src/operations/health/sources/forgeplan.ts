import { type ForgeplanArtifact, forgeplanArtifacts } from '../../../artifacts/neighbours/forgeplan';
import { excerpt } from '../../../text/wording';
import { blindSpots, evidenceFor, isInForce, orphans } from '../../../workspace/forgeplan';
import { assuranceOf, describeScore } from '../../../workspace/forgeplan-score';
import type { Workspace } from '../../../workspace/workspace';
import type { Ailment, Source } from '../source';

const AT_RISK_BELOW = 0.3;

export const forgeplanHealth: Source = (workspace) => [
  ...blindSpots(workspace).map((artifact): Ailment => ({
    ...about(artifact, 'is a blind spot: it is in force, and has no evidence'),
    code: 'blind-spot',
    urgency: 'medium',
    next: 'Link evidence to it with Forgeplan',
  })),
  ...workspace.facts.all(forgeplanArtifacts).flatMap((artifact) => weakness(workspace, artifact)),
  ...orphans(workspace).map((artifact): Ailment => ({
    ...about(artifact, 'is an orphan: no link leads to it or from it'),
    code: 'orphan-artifact',
    urgency: 'low',
    next: 'Link it with Forgeplan',
  })),
];

/** One without evidence is a blind spot, and is not named twice. */
function weakness(workspace: Workspace, artifact: ForgeplanArtifact): Ailment[] {
  if (artifact.evidence || !isInForce(artifact) || evidenceFor(workspace, artifact).length === 0) return [];
  const assurance = assuranceOf(workspace, artifact);
  if (assurance.score >= AT_RISK_BELOW) return [];
  const words = `has ${describeScore(assurance)}: ${excerpt(assurance.explanation, 240)}`;
  const next = `Strengthen its weakest link, ${excerpt(assurance.weakestLink)}, with Forgeplan`;
  return [{ ...about(artifact, words), code: 'weak-link', urgency: 'low', next }];
}

function about({ id, title, at }: ForgeplanArtifact, words: string): Pick<Ailment, 'id' | 'at' | 'message'> {
  return { id, at, message: `${excerpt(id)} (${excerpt(title, 60)}) ${words}.` };
}
