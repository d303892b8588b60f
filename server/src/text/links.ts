/** Finds where the links of a Markdown file are written. */
import MarkdownIt, { type Token } from 'markdown-it';
import { limits } from './limits';
import { once } from './once';
import { blockTokens } from './markdown-syntax';
import { plainStructure } from './plain-blocks';
import { plainDestinations, simpleLinksIn } from './plain-links';
import type { Span, TextFile } from './text-file';

export interface Destination {
  readonly form: 'link' | 'image' | 'definition';
  /** As written, without angle brackets or title. */
  readonly span: Span;
}

/** Text without this holds no link but to the web, and is spared the parse. */
const MAY_LINK = /\][(:](?![ <]{0,2}https?:)/;
const TABLE_RULE = /^[ >]*\|?[ :]*-[ :-]*\|/m;

/** markdown-it keeps no columns, so its state notes where each link's label ends as it makes the token. */
const parserOf = once(() => {
  const parser = new MarkdownIt({ html: true, maxNesting: limits.nesting }).disable('autolink');
  parser.inline.State = class extends parser.inline.State {
    override push(type: string, tag: string, nesting: Token['nesting']): Token {
      const token = super.push(type, tag, nesting);
      if (type === 'link_open') token.meta = { labelEnd: this.posMax };
      if (type === 'image')
        token.meta = { labelEnd: parser.helpers.parseLinkLabel(this, this.pos + 1, false) };
      return token;
    }
  };
  return parser;
});

/** Those of inline links, images and reference definitions, outside code and comments. */
export function findDestinations(file: TextFile, bodyStart: number): Destination[] {
  const body = file.text.slice(bodyStart);
  if (!MAY_LINK.test(body)) return [];
  return (
    plainDestinations(body, bodyStart) ??
    plainStructure(file, bodyStart)?.blocks.flatMap(({ span, markdown }) => inBlock(file, span, markdown)) ??
    parsedDestinations(file, bodyStart)
  );
}

export function parsedDestinations(file: TextFile, bodyStart: number): Destination[] {
  const firstLine = file.lineAt(bodyStart);
  return blockTokens(file.text.slice(bodyStart)).flatMap(({ type, map, content }) => {
    if (!map) return [];
    const span = {
      start: file.lineStart(firstLine + map[0]),
      end: file.lineSpan(firstLine + map[1] - 1).end,
    };
    if (type === 'reference_definition') return inDefinition(sourceOf(file, span), span.start);
    return type === 'inline' ? inBlock(file, span, content) : [];
  });
}

function inBlock(file: TextFile, span: Span, content: string): Destination[] {
  if (!content.includes('](')) return [];
  const [first, last] = [file.lineAt(span.start), file.lineAt(span.end)];
  // A stray backtick in one row of a table does not reach into the next.
  const parts = TABLE_RULE.test(content)
    ? Array.from({ length: last - first + 1 }, (_, index) => file.lineSpan(first + index))
    : [span];
  return parts.flatMap((part) => inInline(sourceOf(file, part), part.start));
}

/** Without backslash escapes, entities and percent-encoding. */
export function decodeDestination(written: string): string {
  if (!/[\\&%]/.test(written)) return written;
  return parserOf()
    .utils.unescapeAll(written)
    .replace(/(?:%[\da-f]{2})+/gi, (encoded) => {
      try {
        return decodeURIComponent(encoded);
      } catch {
        return encoded;
      }
    });
}

/** A path or an anchor as it may stand in any link. */
export function encodeDestination(text: string): string {
  return text.replace(/[\s%#?&()<>|\\]/g, (character) =>
    /[()]/.test(character) ? `%${character.charCodeAt(0).toString(16)}` : encodeURIComponent(character),
  );
}

/** The parser knows only line feeds, and offsets must stay as they are. */
function sourceOf(file: TextFile, span: Span): string {
  return file.slice(span).replaceAll('\r', '\n');
}

function inInline(source: string, offset: number): Destination[] {
  return simpleLinksIn(source, offset) ?? parsedLinksIn(source, offset);
}

function parsedLinksIn(source: string, offset: number): Destination[] {
  const tokens: Token[] = [];
  if (source.includes('](')) parserOf().inline.parse(source, parserOf(), {}, tokens);
  return tokens.flatMap(({ type, meta }) => {
    const labelEnd = meta?.labelEnd;
    if (typeof labelEnd !== 'number') return [];
    return destinationAfter(source, labelEnd, offset, type === 'image' ? 'image' : 'link');
  });
}

function inDefinition(source: string, offset: number): Destination[] {
  const isFootnote = source[source.indexOf('[') + 1] === '^';
  return isFootnote ? [] : destinationAfter(source, source.search(/(?<!\\)\]:/), offset, 'definition');
}

function destinationAfter(
  source: string,
  labelEnd: number,
  offset: number,
  form: Destination['form'],
): Destination[] {
  let start = labelEnd + 2;
  while (/[\s>]/.test(source.charAt(start))) start++;
  const { ok, pos } = parserOf().helpers.parseLinkDestination(source, start, source.length);
  const bracket = source[start] === '<' ? 1 : 0;
  return ok ? [{ form, span: { start: offset + start + bracket, end: offset + pos - bracket } }] : [];
}
