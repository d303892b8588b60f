import type { Edit } from '../text/edit';
import { Markdown } from '../text/markdown';
import { ignoreProblems } from '../text/problem';
import { TextFile } from '../text/text-file';
import type { Draft } from './draft';

/** A file as the plan has left it so far. One that does not exist is empty. */
export function draftMarkdown(draft: Draft, path: string): Markdown {
  return new Markdown(draft.read(path) ?? new TextFile(path, ''), ignoreProblems);
}

/** One step on a Markdown file that exists, worked out against what the earlier steps left. */
export function editMarkdown(
  draft: Draft,
  path: string,
  editsOf: (markdown: Markdown) => readonly Edit[],
): void {
  const markdown = draftMarkdown(draft, path);
  draft.edit(markdown.file, editsOf(markdown));
}
