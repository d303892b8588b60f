/** What a hover says of the things that other tools keep. */
import { glossaryTerms } from '../../artifacts/neighbours/glossary';
import { coveredBy, forgeplanArtifact } from '../../workspace/forgeplan';
import { assuranceOf, describeScore } from '../../workspace/forgeplan-score';
import type { Workspace } from '../../workspace/workspace';
import { joined } from '../views/item';
import type { Card } from './card';

export function termCard({ facts }: Workspace, key: string): Card | undefined {
  const terms = facts.get(glossaryTerms, key);
  const lines = terms.flatMap(({ definition, avoided, at }) => [
    definition,
    joined(at.file.path, avoided.length > 0 && `Avoid: ${avoided.join(', ')}`),
  ]);
  return terms[0] && { title: terms[0].name, lines };
}

export function evidenceCard(workspace: Workspace, key: string): Card | undefined {
  const evidence = forgeplanArtifact(workspace, key);
  return (
    evidence && {
      title: joined(evidence.id, evidence.title),
      lines: [joined('evidence', evidence.status, 'kept by forgeplan'), scoreLine(workspace, key)],
      lists: { Covers: coveredBy(workspace, evidence) },
    }
  );
}

/** Undefined for anything but a Forgeplan artifact. */
export function scoreLine(workspace: Workspace, id: string): string | undefined {
  const artifact = forgeplanArtifact(workspace, id);
  const assurance = artifact && assuranceOf(workspace, artifact);
  return assurance && `${describeScore(assurance)}: ${assurance.explanation}`;
}
