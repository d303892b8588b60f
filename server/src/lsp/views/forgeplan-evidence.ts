import type { ForgeplanArtifact } from '../../artifacts/neighbours/forgeplan';
import { coveredBy, forgeplanEvidence } from '../../workspace/forgeplan';
import { assuranceOf, describeScore } from '../../workspace/forgeplan-score';
import type { Root } from '../root';
import { group, type Item, joined, tooltip } from './item';
import { workMention } from './work-look';

export function forgeplanItems(root: Root): Item[] {
  const heading = { key: 'forgeplan', label: 'Forgeplan', icon: 'library', isExpanded: true };
  return group(heading, forgeplanEvidence(root.workspace), (evidence) => evidenceItem(root, evidence));
}

function evidenceItem(root: Root, artifact: ForgeplanArtifact): Item {
  const { id, title, status, at, evidence } = artifact;
  return {
    key: `evidence:${at.file.path}`,
    look() {
      const assurance = assuranceOf(root.workspace, artifact);
      return {
        label: id,
        description: joined(describeScore(assurance), evidence?.verdict, title),
        tooltip: tooltip(title, { Status: status, [describeScore(assurance)]: assurance.explanation }),
        icon: { id: 'beaker' },
        location: root.locationOf(at),
        copyText: id,
      };
    },
    children: () => coveredBy(root.workspace, artifact).map((work) => workMention(root, work)),
  };
}
