import { forgeplanArtifacts, forgeplanLinks } from '../../artifacts/neighbours/forgeplan';
import { declares, workEntries } from '../../artifacts/plan/work-entry';
import { pathReferences, type Reference, workKey, workReferences } from '../../artifacts/references';
import { excerpt } from '../../text/wording';
import { keeperOf } from '../../workspace/neighbours';
import type { Workspace } from '../../workspace/workspace';
import { type Fault, on, type Rule } from '../rule';

export const danglingReference: Rule = {
  code: 'dangling-reference',
  severity: 'warning',
  isForNeighbours: true,
  explanation: `
A file that another planning tool keeps names an item or a file that does not exist, so the link leads nowhere.
Versona never writes to such a file: correct or remove the link with that tool.`,
  checks: [
    on(workReferences, (reference, workspace) =>
      reference.isLoose || workspace.facts.get(workEntries, workKey(reference.target)).some(declares)
        ? undefined
        : dangling(reference, workspace),
    ),
    on(forgeplanLinks, (link, workspace) =>
      workspace.facts.has(forgeplanArtifacts, workKey(link.target)) ? undefined : dangling(link, workspace),
    ),
    on(pathReferences, (reference, workspace) =>
      workspace.disk.exists(reference.target) ? undefined : dangling(reference, workspace),
    ),
  ],
};

function dangling({ target, at }: Reference, workspace: Workspace): Fault {
  const tool = keeperOf(workspace, at.file.path) ?? 'its own tool';
  return {
    at,
    message: `${excerpt(target, 200)} does not exist. Correct or remove the link, which ${tool} keeps.`,
  };
}
