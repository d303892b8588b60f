/** The blocks of a Markdown body, with their places. */
import { blockTokens } from './markdown-syntax';
import { plainStructure } from './plain-blocks';
import type { Located, Span, TextFile } from './text-file';

/** A heading, a paragraph or the first paragraph of a list item. `span` covers its inline Markdown. */
export interface Block extends Located {
  readonly kind: 'heading' | 'paragraph' | 'item';
  /** 1 to 6 for a heading, the depth of nesting from 1 for an item, 0 for a paragraph. */
  readonly level: number;
  readonly markdown: string;
}

export interface Structure {
  readonly blocks: readonly Block[];
  /** Code and HTML comments: from the start of the first line to the end of the last. */
  readonly hidden: readonly Span[];
}

export function readStructure(file: TextFile, bodyStart: number): Structure {
  return plainStructure(file, bodyStart) ?? parsedStructure(file, bodyStart);
}

export function parsedStructure(file: TextFile, bodyStart: number): Structure {
  const firstLine = file.position(bodyStart).line;
  const hidden: Span[] = [];
  const blocks: Block[] = [];
  const tokens = blockTokens(file.text.slice(bodyStart));
  let listDepth = 0;
  tokens.forEach((token, index) => {
    if (token.type === 'list_item_open' || token.type === 'list_item_close') listDepth += token.nesting;
    if (!token.map) return;
    const [from, to] = [firstLine + token.map[0], firstLine + token.map[1]];
    const isComment = token.type === 'html_block' && token.content.trimStart().startsWith('<!--');
    if (token.type === 'fence' || token.type === 'code_block' || isComment)
      hidden.push({ start: file.lineStart(from), end: file.lineSpan(to - 1).end });
    if (token.type !== 'inline') return;

    const opening = tokens[index - 1];
    const { content: markdown } = token;
    // A rule typed straight under a table makes the table an underlined heading in CommonMark.
    const isHeading = opening?.type === 'heading_open' && !/\n[ |:-]*\|/.test(markdown);
    const isItem = tokens[index - 2]?.type === 'list_item_open';
    blocks.push({
      file,
      span: inlineSpan(file, markdown, from),
      markdown,
      kind: isHeading ? 'heading' : isItem ? 'item' : 'paragraph',
      level: isHeading ? Number(opening.tag.slice(1)) : isItem ? listDepth : 0,
    });
  });
  return { blocks, hidden };
}

/** markdown-it gives lines only, so the content is looked up in its first and last line. */
function inlineSpan(file: TextFile, content: string, firstLine: number): Span {
  const lines = content.split('\n');
  const offsetOf = (text: string, line: number): number =>
    file.lineStart(line) + Math.max(0, file.lineText(line).lastIndexOf(text));
  const last = (lines.at(-1) ?? '').trim();
  const start = offsetOf((lines[0] ?? '').trim(), firstLine);
  return { start, end: Math.max(start, offsetOf(last, firstLine + lines.length - 1) + last.length) };
}
