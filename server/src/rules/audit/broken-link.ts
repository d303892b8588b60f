import { posix } from 'node:path';
import { type MarkdownLink, markdownLinks } from '../../artifacts/audit/markdown-links';
import { isWithin, parentOf, toRepoPath } from '../../host/repo-path';
import { encodeDestination } from '../../text/links';
import { excerpt } from '../../text/wording';
import { gitIgnored } from '../../workspace/git-ignored';
import { inAbsentSubmodule } from '../../workspace/submodules';
import type { Workspace } from '../../workspace/workspace';
import { type Fault, type Fix, on, type Rule } from '../rule';
import { similarFile } from '../session/broken-path';
import { isTemplateText } from '../session/template-text';

const SAMPLE = /NNNN|XXX|\$|(?:^|\/)path\/to\//;

export const brokenLink: Rule = {
  code: 'broken-link',
  severity: 'warning',
  explanation: `
A Markdown link, image or link definition leads to no file. Links start from the folder of the file that holds them,
or from the repository root if they begin with \`/\`. Correct the link, or restore the file. It is an info where git
ignores the path. URLs, placeholders, links in archived Charges, links that leave the repository,
and links into \`blueprints/\` or a submodule
that is not checked out are not followed.`,
  checks: [on(markdownLinks, check)],
};

function check(link: MarkdownLink, workspace: Workspace): Fault | undefined {
  const { path, target, pathAt: at } = link;
  if (path === undefined || target === '' || workspace.disk.exists(path) || !meansFile(link))
    return undefined;
  // It was written for another folder and another day, and is history now.
  if (workspace.classOf(at.file.path)?.name === 'archived-charge') return undefined;
  if (isWithin(path, 'blueprints') || isWithin(target, 'blueprints')) return undefined;
  // A site generator serves page.md as page, page/ or page.html.
  if (workspace.disk.exists(`${path.replace(/\.html$/, '')}.md`)) return undefined;
  const name = excerpt(target, 200);
  const fromRoot = toRepoPath(target);
  if (fromRoot && workspace.disk.exists(fromRoot)) {
    const message = `Links start from this file's folder, not from the repository root. Write ${excerpt(relativeTo(link, fromRoot), 200)}.`;
    return { at, message, fixes: () => pointTo(link, fromRoot) };
  }
  const isIgnored = workspace.lookups.ask(gitIgnored, path);
  if (inAbsentSubmodule(workspace, path) !== false || isIgnored === undefined) return undefined;
  if (isIgnored) {
    const message = `${name} is not here, and git ignores it. Commit it if others need to read it.`;
    return { at, message, severity: 'info' };
  }
  return {
    at,
    message: `${name} does not exist. Correct the link, or restore the file.`,
    fixes: () => pointTo(link, similarFile(workspace, path)),
  };
}

/** `[text](url)` is a placeholder, `[Note]: none` is prose and `/pricing` is a page of a site. */
function meansFile({ target }: MarkdownLink): boolean {
  if (isTemplateText(target) || SAMPLE.test(target) || /^www\.|^[^/]+@[^/]+\.(?:com|org|net)$/.test(target))
    return false;
  return /\.[a-z][a-z\d]*$/i.test(target) || /^\.\.?\/|^[^/].*\/$/.test(target);
}

function relativeTo({ at }: MarkdownLink, path: string): string {
  return encodeDestination(posix.relative(`/${parentOf(at.file.path)}`, `/${path}`) || '.');
}

function pointTo(link: MarkdownLink, path: string | undefined): Fix[] {
  if (path === undefined) return [];
  const { file, span } = link.pathAt;
  const text = relativeTo(link, path);
  return [{ title: `Change to ${text}`, plan: (draft) => draft.edit(file, [{ span, text }]) }];
}
