/** Minimal edits of a Markdown body. What is added is Markdown: pass typed text through `escapeMarkdown`. */
import { type Edit, inLineEndsOf, insertAt } from './edit';
import type { Markdown, Section } from './markdown';
import { escapeMarkdown, missingCloser } from './markdown-syntax';
import { normalizeLabel } from './table';
import type { Span } from './text-file';

/** The names that a section goes by. The first is its heading, if it has to be made. */
export type SectionNames = readonly [string, ...string[]];

const BULLET = /^([-*+])(?:[ \t]|$)/;
const EMPTY_BULLET = /^[-*+][ \t]*$/;

export function findSection(markdown: Markdown, names: SectionNames): Section | undefined {
  return markdown.section(...names.map(normalizeLabel));
}

/** Fills a template's empty bullet, else continues the list that ends the section, else starts one. */
export function addBullet(markdown: Markdown, names: SectionNames, item: string): Edit[] {
  const { file } = markdown;
  const section = findSection(markdown, names);
  const lines = section ? filledLines(markdown, ownBody(markdown, section)) : [];
  const bullet = (marker: string): string => `${marker} ${item.replaceAll('\n', '\n  ')}`;

  const empty = lines.find((line) => markdown.isProse(line) && EMPTY_BULLET.test(file.lineText(line)));
  if (empty !== undefined) {
    return inLineEndsOf(file, [{ span: file.lineSpan(empty), text: bullet(file.lineText(empty).charAt(0)) }]);
  }
  const outermost = lines.findLast((line) => /^\S/.test(file.lineText(line)));
  const marker =
    outermost !== undefined && markdown.isProse(outermost)
      ? BULLET.exec(file.lineText(outermost))?.[1]
      : undefined;
  const last = lines.at(-1);
  if (marker === undefined || last === undefined) return addBlock(markdown, names, bullet('-'));
  return inLineEndsOf(file, [insertAt(file.lineSpan(last).end, `\n${bullet(marker)}`)]);
}

/** Adds a block after the section's own text, above any subsection. A missing section is made at the end. */
export function addBlock(markdown: Markdown, names: SectionNames, block: string): Edit[] {
  const { file } = markdown;
  const section = findSection(markdown, names);
  if (!section) return appendBlock(markdown, `## ${names[0]}\n\n${block}`);
  const body = ownBody(markdown, section);
  const headingLine = file.position(body.start - 1).line;
  return insertAfterLine(markdown, filledLines(markdown, body).at(-1) ?? headingLine, block);
}

/** Adds a block at the end of the file, after a blank line. */
export function appendBlock(markdown: Markdown, block: string): Edit[] {
  const { file } = markdown;
  const length = file.text.trimEnd().length;
  if (length === 0) return inLineEndsOf(file, [insertAt(0, `${block}\n`)]);
  return insertAfterLine(markdown, file.position(length).line, block);
}

/** A link that shows any text, to a relative path with any characters. */
export function renderLink(text: string, path: string): string {
  const target = path.replace(/[\s\p{Cc}%()<>[\]#?&\\|`":]/gu, (character) =>
    '()'.includes(character) ? `%${character.charCodeAt(0).toString(16)}` : encodeURIComponent(character),
  );
  return `[${escapeMarkdown(text)}](${target})`;
}

function insertAfterLine({ file, bodyStart }: Markdown, line: number, block: string): Edit[] {
  const needsGap = line + 1 >= file.lineCount || file.lineText(line + 1).trim() !== '';
  const { end } = file.lineSpan(line);
  const closer = missingCloser(file.text.slice(bodyStart, end));
  const text = `${closer ? `\n${closer}` : ''}\n\n${block}${needsGap ? '\n' : ''}`;
  return inLineEndsOf(file, [insertAt(end, text)]);
}

function ownBody({ file, headings }: Markdown, { body }: Section): Span {
  const inner = headings.find(({ span }) => span.start >= body.start && span.start < body.end);
  return inner ? { start: body.start, end: file.lineStart(file.position(inner.span.start).line) } : body;
}

/** The lines that hold something, without a rule that only parts the section from the next. */
function filledLines({ file }: Markdown, body: Span): number[] {
  const lines: number[] = [];
  for (let line = file.position(body.start).line; file.lineStart(line) < body.end; line++) {
    if (file.lineStart(line) >= body.start && file.lineText(line).trim() !== '') lines.push(line);
  }
  const last = lines.at(-1);
  return last !== undefined && /^(?:---+|\*\*\*+)\s*$/.test(file.lineText(last)) ? lines.slice(0, -1) : lines;
}
