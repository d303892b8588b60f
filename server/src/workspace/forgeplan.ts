/** Forgeplan's artifacts, joined by their links. */
import { type ForgeplanArtifact, forgeplanArtifacts } from '../artifacts/neighbours/forgeplan';
import { workKey } from '../artifacts/references';
import { groupBy } from './group-by';
import type { Workspace } from './workspace';

const NEED_EVIDENCE = ['prd', 'rfc', 'adr', 'epic', 'spec', 'problem', 'solution'];

export function forgeplanArtifact({ facts }: Workspace, id: string): ForgeplanArtifact | undefined {
  return facts.get(forgeplanArtifacts, workKey(id))[0];
}

export function forgeplanEvidence({ facts }: Workspace): ForgeplanArtifact[] {
  return facts.all(forgeplanArtifacts).filter(({ evidence }) => evidence);
}

/** Whatever it links to or is linked from, by any relation. */
function linkedWith(workspace: Workspace, { id, links }: ForgeplanArtifact): ForgeplanArtifact[] {
  const targets = links.flatMap(({ target }) => forgeplanArtifact(workspace, target) ?? []);
  return [...new Set([...targets, ...(workspace.derive(byTarget).get(workKey(id)) ?? [])])];
}

/** The ids of what a piece of evidence speaks about. */
export function coveredBy(workspace: Workspace, evidence: ForgeplanArtifact): string[] {
  return linkedWith(workspace, evidence).flatMap((other) => (other.evidence ? [] : other.id));
}

/** Evidence that was superseded or deprecated no longer counts. */
export function evidenceFor(workspace: Workspace, artifact: ForgeplanArtifact): ForgeplanArtifact[] {
  return linkedWith(workspace, artifact).filter((other) => other.evidence && !isRetired(other));
}

export function isInForce(artifact: ForgeplanArtifact): boolean {
  return artifact.status !== 'draft' && !isRetired(artifact);
}

/** Decisions in force that no evidence is linked with. */
export function blindSpots(workspace: Workspace): ForgeplanArtifact[] {
  return workspace.facts
    .all(forgeplanArtifacts)
    .filter((artifact) => NEED_EVIDENCE.includes(artifact.kind) && isInForce(artifact))
    .filter((artifact) => !linkedWith(workspace, artifact).some(({ evidence }) => evidence));
}

/** Artifacts with no link in or out. */
export function orphans(workspace: Workspace): ForgeplanArtifact[] {
  return workspace.facts
    .all(forgeplanArtifacts)
    .filter(({ kind, links }) => kind !== 'evidence' && kind !== 'memory' && links.length === 0)
    .filter((artifact) => linkedWith(workspace, artifact).length === 0);
}

function isRetired({ status }: ForgeplanArtifact): boolean {
  return status === 'superseded' || status === 'deprecated';
}

function byTarget({ facts }: Workspace): Map<string, ForgeplanArtifact[]> {
  return groupBy(facts.all(forgeplanArtifacts), ({ links }) => links.map(({ target }) => workKey(target)));
}
