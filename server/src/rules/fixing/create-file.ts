import { markdownLinks } from '../../artifacts/audit/markdown-links';
import { EVIDENCE_ROOT } from '../../artifacts/evidence/pack-record';
import { pathReferences } from '../../artifacts/references';
import { listedArtifacts } from '../../artifacts/session/artifact-manifest';
import { isWithin, nameOf } from '../../host/repo-path';
import { resolvePath } from '../../workspace/paths';
import type { Workspace } from '../../workspace/workspace';
import type { Finding, Fix } from '../rule';

/** For a path or link to a missing page. Evidence is never made up: a blank file would pass for the real one. */
export function createFileFix(finding: Finding, workspace: Workspace): Fix[] {
  const pages = placesMeant(finding, workspace).filter((path) => /\.md$/i.test(path));
  const path = pages.find((page) => workspace.disk.exists(page.split('/', 1).join())) ?? pages[0];
  if (path === undefined || isWithin(path, EVIDENCE_ROOT)) return [];
  const text = `# ${nameOf(path).slice(0, -'.md'.length)}\n`;
  return [{ title: `Create ${path}`, plan: (draft) => draft.create(path, text) }];
}

function placesMeant({ code, at }: Finding, workspace: Workspace): readonly string[] {
  const facts = workspace.facts.ofFile(at.file.path);
  if (!facts) return [];
  if (code === 'broken-link')
    return facts
      .of(markdownLinks)
      .flatMap(({ pathAt, path }) => (pathAt.span.start === at.span.start && path ? path : []));
  if (code !== 'broken-path') return [];
  const reference = facts.of(pathReferences).find((other) => other.at.span.start === at.span.start);
  if (!reference || facts.of(listedArtifacts).some(({ target }) => target === reference.target)) return [];
  const resolved = resolvePath(workspace, reference);
  return resolved.kind === 'missing' ? resolved.candidates : [];
}
