import { type ForgeplanArtifact, forgeplanArtifacts } from '../../../artifacts/neighbours/forgeplan';
import { excerpt } from '../../../text/wording';
import { blindSpots, evidenceFor, forgeplanArtifact, isInForce, orphans } from '../../../workspace/forgeplan';
import { assuranceOf, describeScore } from '../../../workspace/forgeplan-score';
import type { Workspace } from '../../../workspace/workspace';
import type { Ailment, Source } from '../source';

const AT_RISK_BELOW = 0.3;

export const forgeplanHealth: Source = (workspace) => [
  ...workspace.facts.all(forgeplanArtifacts).flatMap((artifact) => repetition(workspace, artifact)),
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

/** Each file but the first with that id. */
function repetition(workspace: Workspace, artifact: ForgeplanArtifact): Ailment[] {
  const first = forgeplanArtifact(workspace, artifact.id);
  if (!first || first === artifact) return [];
  const words = `has the same id as ${excerpt(first.at.file.path, 200)}, so a link to it could mean either`;
  const next = `Give ${excerpt(artifact.at.file.path, 200)} a new id with Forgeplan, or delete one of the two`;
  return [{ ...about(artifact, words), code: 'repeated-id', urgency: 'medium', next }];
}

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
