import type { Block, Structure } from './markdown-structure';
import type { Span, TextFile } from './text-file';

/** These openings can begin nothing but a paragraph. */
const OPENING = /(?:[A-Za-z|"(\u00c0-\u024f\u0370-\u052f]|\*\*\w|`[\w./]|\[[^\\\]\r\n]*\][( ])/.source;
const REST = String.raw`[^\r\n\0]*`;
const END = String.raw`(?:(?:\r?\n){1,2}|$)`;
/** Bounds what the regular expressions have to remember. */
const LINES = '{0,30000}';

const PARAGRAPH = atOffset(
  String.raw`([-*] |\d{1,9}\. |)(${OPENING}${REST}(?:\r?\n${OPENING}${REST})${LINES})${END}`,
);
const HEADING = atOffset(String.raw`(#{1,6} )((?=\S)${REST}[^#\s\0])${END}`);
const COMMENT_OR_CODE = atOffset(
  String.raw`(<!--${REST}(?<=-->)|\x60{3}[\w -]*\r?\n(?:(?![ \t]*\x60{3})${REST}\r?\n)${LINES}\x60{3})${END}`,
);
/** Straight under text, a rule would make it a heading. */
const GAP = atOffset(String.raw`\n+|\r\n|(?<=\n\r?\n)---${END}`);

function atOffset(source: string): RegExp {
  return new RegExp(source, 'y');
}

/**
 * A short cut past markdown-it, many times faster, for what most records are: headings, paragraphs, tables, flat
 * lists, rules, fenced code and one-line comments, none of them indented. Undefined for any other text.
 */
export function plainStructure(file: TextFile, bodyStart: number): Structure | undefined {
  const blocks: Block[] = [];
  const hidden: Span[] = [];
  let offset = bodyStart;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = offset;
    const match = pattern.exec(file.text);
    if (match) offset = pattern.lastIndex;
    return match;
  };
  for (let match; offset < file.text.length;) {
    if ((match = take(file.text[offset] === '#' ? HEADING : PARAGRAPH))) {
      const block = toBlock(file, match);
      if (!block || mayContinue(blocks.at(-1), match)) return undefined;
      blocks.push(block);
    } else if ((match = take(COMMENT_OR_CODE))) {
      hidden.push({ start: match.index, end: match.index + (match[1] ?? '').length });
    } else if (!take(GAP)) return undefined;
  }
  return { blocks, hidden };
}

function toBlock(
  file: TextFile,
  { 1: marker = '', 2: written = '', index }: RegExpExecArray,
): Block | undefined {
  const content = written.trimEnd();
  // Markdown and JavaScript differ over which other spaces to trim.
  if (content !== written && /[^ ]/.test(written.slice(content.length))) return undefined;
  const start = index + marker.length;
  const kind = marker === '' ? 'paragraph' : marker.startsWith('#') ? 'heading' : 'item';
  return {
    file,
    span: { start, end: start + content.length },
    markdown: content.includes('\r') ? content.replaceAll('\r', '') : content,
    kind,
    level: kind === 'heading' ? marker.length - 1 : kind === 'item' ? 1 : 0,
  };
}

/** Straight under a paragraph, a numbered line may be more of it, and so is one past the most lines that are matched. */
function mayContinue(
  previous: Block | undefined,
  { 1: marker = '', index, input }: RegExpExecArray,
): boolean {
  if (!previous || previous.kind === 'heading') return false;
  const isAlike =
    marker === '' || (previous.kind === 'paragraph' && marker.endsWith('. ') && marker !== '1. ');
  return isAlike && input.indexOf('\n', previous.span.end) === index - 1;
}
