import { slug } from 'github-slugger';
import { type MarkdownLink, markdownLinks } from '../../artifacts/audit/markdown-links';
import { locate } from '../../artifacts/plan/mentions';
import { type PathReference, pathReferences } from '../../artifacts/references';
import { isWithin } from '../../host/repo-path';
import { lineInAnchor } from '../../text/anchors';
import { decodeDestination } from '../../text/links';
import { nearest } from '../../text/nearest';
import type { Located } from '../../text/text-file';
import { count, excerpt } from '../../text/wording';
import { anchorsOf } from '../../workspace/anchors';
import { resolvePath } from '../../workspace/paths';
import type { Workspace } from '../../workspace/workspace';
import { changeTo } from '../change-to';
import { type Fault, on, type Rule } from '../rule';
import { severityOfAbsence } from '../session/history';
import { isTemplateText } from '../session/template-text';

export const brokenAnchor: Rule = {
  code: 'broken-anchor',
  severity: 'warning',
  explanation: `
The file exists, but has nothing by the name after the \`#\`. Headings are named as on GitHub: their visible text in
lower case, with hyphens for spaces and without punctuation. \`<a id="name">\` and \`{#name}\` count too. In a field
such as \`ember_log_ref\`, a part of a heading or a word of the file is enough. A line anchor such as \`#L40\` that
lies past the end of its file is an info, as files shrink with time.`,
  checks: [on(markdownLinks, checkLink), on(pathReferences, checkField)],
};

function checkLink({ path, anchor, anchorAt }: MarkdownLink, workspace: Workspace): Fault | undefined {
  if (path === undefined || !anchor || !anchorAt || workspace.disk.kindOf(path) === 'folder')
    return undefined;
  return checkAnchor(workspace, path, anchor, anchorAt);
}

/** No browser follows a field, so its anchor need only lead a reader to the entry. */
function checkField(reference: PathReference, workspace: Workspace): Fault | undefined {
  if (reference.isLoose || !reference.target.includes('#')) return undefined;
  const resolved = resolvePath(workspace, reference);
  if (resolved.kind !== 'file' || !resolved.anchor) return undefined;
  const { path } = resolved;
  const anchor = decodeDestination(resolved.anchor);
  const words = slug(anchor).split('-');
  const isNamed = (name: string): boolean => words.every((word) => name.includes(word));
  if (anchorsOf(workspace, path)?.names.some(isNamed) || workspace.file(path)?.text.includes(anchor))
    return undefined;
  const { file, span } = locate(`#${resolved.anchor}`, reference.at);
  const isLocated = file.text[span.start] === '#';
  const fault = checkAnchor(
    workspace,
    path,
    anchor,
    isLocated ? file.at(span.start + 1, span.end) : reference.at,
  );
  return (
    fault && { severity: severityOfAbsence(reference.at), ...fault, ...(!isLocated && { fixes: undefined }) }
  );
}

function checkAnchor(workspace: Workspace, path: string, anchor: string, at: Located): Fault | undefined {
  const line = lineInAnchor(anchor);
  if (line === undefined && !/\.md$/i.test(path)) return undefined;
  if (isWithin(path, 'blueprints') || isTemplateText(anchor) || /^top$|^:~:/i.test(anchor)) return undefined;
  const anchors = anchorsOf(workspace, path);
  const wanted = anchor
    .normalize()
    .toLowerCase()
    .replace(/^user-content-/, '');
  if (!anchors || anchors.names.some((name) => name.normalize().toLowerCase() === wanted)) return undefined;
  const where = path === at.file.path ? 'This file' : excerpt(path, 200);
  if (line !== undefined) {
    const message = `${where} has only ${count(anchors.lineCount, 'line')}. Correct the line number.`;
    return line > anchors.lineCount ? { at, message, severity: 'info' } : undefined;
  }
  const guess = nearest(anchor, anchors.names);
  const advice = guess ? `Did you mean #${excerpt(guess)}?` : 'Correct the anchor, or restore the heading.';
  return {
    at,
    message: `${where} has no heading or anchor #${excerpt(anchor)}. ${advice}`,
    fixes: () => changeTo(at, guess),
  };
}
