import { pathReferences } from '../../artifacts/references';
import { isWithin, nameOf } from '../../host/repo-path';
import { EVIDENCE_ROOT } from '../../artifacts/evidence/pack-record';
import { listedArtifacts } from '../../artifacts/session/artifact-manifest';
import { resolvePath } from '../../workspace/paths';
import type { Workspace } from '../../workspace/workspace';
import type { Finding, Fix } from '../rule';

/** For a path to a missing page. Evidence is never made up: a blank file would pass for the real one. */
export function createFileFix({ code, at }: Finding, workspace: Workspace): Fix[] {
  const facts = code === 'broken-path' ? workspace.facts.ofFile(at.file.path) : undefined;
  const reference = facts?.of(pathReferences).find((other) => other.at.span.start === at.span.start);
  if (!reference || facts?.of(listedArtifacts).some(({ target }) => target === reference.target)) return [];
  const resolved = resolvePath(workspace, reference);
  const pages = resolved.kind === 'missing' ? resolved.candidates.filter((path) => /\.md$/i.test(path)) : [];
  const path = pages.find((page) => workspace.disk.exists(page.split('/', 1).join())) ?? pages[0];
  if (path === undefined || isWithin(path, EVIDENCE_ROOT)) return [];
  return [
    { title: `Create ${path}`, plan: (draft) => draft.create(path, `# ${nameOf(path).slice(0, -3)}\n`) },
  ];
}
