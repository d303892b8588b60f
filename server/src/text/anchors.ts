import GithubSlugger from 'github-slugger';
import { Markdown } from './markdown';
import { inlineTokens } from './markdown-syntax';
import { ignoreProblems } from './problem';
import type { TextFile } from './text-file';

const EXPLICIT = /\s(?:id|name)\s*=\s*["']?([^"'\s<>]+)|\{:? ?#([^\s{}]+) ?\}/gi;
const RENDERED = ['text', 'text_special', 'code_inline'];

/** The offset of each anchor in a Markdown file: headings as GitHub names them, `<a id>` and `{#id}`. */
export function anchorsIn(file: TextFile): Map<string, number> {
  const markdown = new Markdown(file, ignoreProblems);
  const slugger = new GithubSlugger();
  const anchors = new Map<string, number>();
  for (const heading of markdown.headings)
    anchors.set(slugger.slug(rendered(heading.markdown)), heading.span.start);
  for (const { 1: attribute, 2: braced, index } of file.text.matchAll(EXPLICIT)) {
    if (markdown.isProse(file.position(index).line)) anchors.set(attribute ?? braced ?? '', index);
  }
  return anchors;
}

/** The line, counted from 1, that an anchor such as `L12` or `L12-L20` starts at. */
export function lineInAnchor(anchor: string): number | undefined {
  const line = /^L(\d+)(?:[C,]\d+)?(?:-L?\d+(?:[C,]\d+)?)?$/.exec(anchor)?.[1];
  return line === undefined ? undefined : Number(line);
}

function rendered(heading: string): string {
  // Whether `[text][label]` has a definition is not known to a parse of one line.
  return inlineTokens(heading.replace(/\]\[[^[\]]*\]/g, ']'))
    .map(({ type, content }) => (RENDERED.includes(type) ? content : ''))
    .join('');
}
