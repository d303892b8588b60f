import { type PathReference, pathReferences } from '../../artifacts/references';
import { childOf, isWithin, nameOf, parentOf } from '../../host/repo-path';
import { nearest } from '../../text/nearest';
import { excerpt } from '../../text/wording';
import { gitIgnored } from '../../workspace/git-ignored';
import { resolvePath } from '../../workspace/paths';
import type { Workspace } from '../../workspace/workspace';
import { changeTo } from '../change-to';
import { type Fault, on, type Rule } from '../rule';
import { severityInWaiver, severityOfAbsence } from './history';
import { isTemplateText } from './template-text';

export const brokenPath: Rule = {
  code: 'broken-path',
  severity: 'warning',
  explanation: `
The path leads to nothing, from the repository root or from the session's or pack's folder, or it leaves the
repository. Correct it, or restore the file. It is an info where git ignores the path, as the file may exist only on
the machine that made it, in the graph ledger, and in a waiver that has ended. URLs, template placeholders, paths under \`blueprints/\` and
request lines that a later one has replaced are not checked.`,
  checks: [on(pathReferences, check)],
};

function check(reference: PathReference, workspace: Workspace): Fault | undefined {
  const { target, at, isLoose } = reference;
  if (isLoose || isTemplateText(target)) return undefined;
  const resolved = resolvePath(workspace, reference);
  if (resolved.kind === 'outside') {
    const message = `${excerpt(target, 200)} is absolute or leaves the repository. Write the path from the repository root, or a URL.`;
    return { at, message };
  }
  // The submodule is often not checked out.
  if (resolved.kind !== 'missing' || resolved.candidates.some((path) => isWithin(path, 'blueprints')))
    return undefined;

  const places = likelyPlaces(workspace, resolved.candidates);
  const ignored = places.map((path) => workspace.lookups.ask(gitIgnored, path));
  if (ignored.includes(undefined)) return undefined;
  if (ignored.includes(true)) {
    const message = `${excerpt(target, 200)} is not here, and git ignores it. Commit it if others need to read it.`;
    return { at, message, severity: 'info' };
  }
  return {
    at,
    severity: severityOfAbsence(at) ?? severityInWaiver(at, workspace),
    message: `${excerpt(target, 200)} does not exist. Correct the path, or restore the file.`,
    fixes: () => places.flatMap((path) => changeTo(at, similarFile(workspace, path))),
  };
}

/** A path that starts with a folder of the root is meant from there, and not from an ignored session folder. */
function likelyPlaces(workspace: Workspace, candidates: readonly string[]): readonly string[] {
  const [first = ''] = candidates;
  const top = first.slice(0, Math.max(0, first.indexOf('/')));
  return top !== '' && workspace.disk.exists(top) ? [first] : candidates;
}

/** Fixes are worked out on request and never kept, so this read needs no tracking. */
export function similarFile(workspace: Workspace, path: string): string | undefined {
  const folder = parentOf(path);
  const files = workspace.host.list(folder).map(({ name }) => name);
  const name = nearest(nameOf(path), files);
  return name && childOf(folder, name);
}
