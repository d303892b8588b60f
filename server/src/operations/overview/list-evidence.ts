import { EVIDENCE_ROOT } from '../../artifacts/evidence/pack-record';
import type { ForgeplanArtifact } from '../../artifacts/neighbours/forgeplan';
import { parentOf } from '../../host/repo-path';
import { count, excerpt } from '../../text/wording';
import { evidencePacks } from '../../workspace/evidence';
import { coveredBy, forgeplanEvidence } from '../../workspace/forgeplan';
import { type Assurance, assuranceOf, describeScore } from '../../workspace/forgeplan-score';
import type { Workspace } from '../../workspace/workspace';
import { inColumns } from './columns';
import { type ListItem, listItem, type ListKind } from './list-kind';

interface ListedPack extends ListItem {
  readonly folder: string;
  readonly covers: readonly string[];
  readonly files: readonly string[];
  readonly source: string;
  /** This and what follows are Forgeplan's. */
  readonly verdict?: string;
  readonly score?: Assurance['score'];
  readonly explanation?: string;
}

export const evidenceList: ListKind<ListedPack> = {
  statuses: [],
  whenEmpty: `No evidence packs yet. Each folder under ${EVIDENCE_ROOT}/ is one, such as spark-M1E1S1T1.`,
  items: (workspace) => [
    ...evidencePacks(workspace).map((pack) => ({
      ...listItem(pack),
      folder: pack.folder,
      covers: pack.covers,
      files: pack.files,
      source: 'forge',
    })),
    ...forgeplanEvidence(workspace).map((evidence) => listedEvidence(workspace, evidence)),
  ],
  refsOf: (pack) => pack.covers,
  lines: (items, style) =>
    inColumns(
      items.map((pack) => [
        style.bold(excerpt(pack.id)),
        style.dim(
          pack.score === undefined
            ? count(pack.files.length, 'file')
            : `${describeScore({ score: pack.score })} ${excerpt(pack.verdict ?? '', 12)}`.trim(),
        ),
        excerpt(pack.covers.join(', '), 40),
        pack.title === pack.id ? '' : excerpt(pack.title),
      ]),
    ),
};

function listedEvidence(workspace: Workspace, artifact: ForgeplanArtifact): ListedPack {
  const { score, explanation } = assuranceOf(workspace, artifact);
  const { path } = artifact.at.file;
  return {
    ...listItem(artifact),
    folder: parentOf(path),
    covers: coveredBy(workspace, artifact),
    files: [path],
    source: 'forgeplan',
    verdict: artifact.evidence?.verdict,
    score,
    explanation,
  };
}
