/** A parser gives up on text that is being typed, so the cursor is placed by indentation and brackets alone. */
import type { Key } from '../../text/field';
import type { Span, TextFile } from '../../text/text-file';
import type { DataCursor } from './data-cursor';

const KEY = /^(?:"([^"]*)"|'([^']*)'|([^\s"'[{#][^:#]*)):(?:\s+|$)/;
const DASH = /^-(?:\s+|$)/;
const FLOW_TOKEN =
  /"[^"]*"?|'[^']*'?|[[\]{},]|:(?=\s|$)|(?<!\S)#.*|[^\s[\]{},](?:[^[\]{},:#]|:(?=\S)|(?<=\S)#)*/g;

interface Nesting {
  readonly blocks: { readonly indent: number; readonly key: Key }[];
  /** The open brackets: 0 for a list, and for a map its current key, if it has been typed. */
  flows: (Key | undefined)[];
  isInText: boolean;
}

/** What is being typed at the end of a line. */
interface Tail {
  readonly text: string;
  readonly place: DataCursor['place'];
}

export function yamlCursor(file: TextFile, region: Span, offset: number): DataCursor | undefined {
  const lines = file.text.slice(region.start, offset).split(/\r\n|\r|\n/);
  const typedLine = lines.pop() ?? '';
  const nesting: Nesting = { blocks: [], flows: [], isInText: false };
  for (const line of lines) if (!/^\s*(?:#|$)/.test(line)) follow(nesting, line);
  const tail = follow(nesting, typedLine);
  if (!tail || /^(?:"[^"]*"|'[^']*'|#)|^[^"'].*\s#/.test(tail.text)) return undefined;

  const quote = /^["']/.exec(tail.text)?.[0] ?? '';
  const { line } = file.position(offset);
  const rest = file.text.slice(offset, file.lineSpan(line).end);
  const toQuote = quote ? rest.indexOf(quote) : -1;
  const end = offset + (toQuote >= 0 ? toQuote : (/^[\p{L}\d_./-]*/u.exec(rest)?.[0].length ?? 0));
  const hasSiblings = tail.place !== 'value' && nesting.flows.length === 0;
  return {
    syntax: 'yaml',
    path: [...nesting.blocks.map(({ key }) => key), ...nesting.flows.flatMap((key) => key ?? [])],
    place: tail.place,
    span: { start: offset - tail.text.length + quote.length, end },
    quote,
    siblings: hasSiblings ? keysBeside(file, region, line, typedLine.length - tail.text.length) : [],
  };
}

function follow(nesting: Nesting, line: string): Tail | undefined {
  const { blocks } = nesting;
  let rest = line.trimStart();
  const indent = line.length - rest.length;
  // A bracket that was never closed reaches no further than its block.
  if (indent <= (blocks.at(-1)?.indent ?? -1)) Object.assign(nesting, { flows: [], isInText: false });
  if (nesting.isInText) return undefined;
  if (nesting.flows.length > 0) return followFlow(nesting.flows, rest);

  // A list may stand at the indentation of its key.
  const isItem = DASH.test(rest);
  const parent = blocks.findLastIndex(
    (block) => block.indent < indent || (isItem && block.indent === indent && block.key !== 0),
  );
  blocks.length = parent + 1;
  const enter = (opener: string, key: Key): void => {
    blocks.push({ indent: line.length - rest.length, key });
    rest = rest.slice(opener.length);
  };
  for (let dash = DASH.exec(rest); dash; dash = DASH.exec(rest)) enter(dash[0], 0);
  const key = KEY.exec(rest);
  if (key) enter(key[0], key[1] ?? key[2] ?? key[3]?.trim() ?? '');
  if (/^[[{]/.test(rest)) return followFlow(nesting.flows, rest);
  nesting.isInText = /^[|>]/.test(rest);
  return nesting.isInText ? undefined : { text: rest, place: key ? 'value' : 'either' };
}

function followFlow(flows: Nesting['flows'], text: string): Tail | undefined {
  let scalar = '';
  for (const { 0: token, index } of text.matchAll(FLOW_TOKEN)) {
    if (token === '[' || token === '{') flows.push(token === '[' ? 0 : undefined);
    else if (token === ']' || token === '}') flows.pop();
    else if (token === ',' || token === ':') {
      const key = token === ':' ? /[^"'\s]+/.exec(scalar)?.[0] : undefined;
      if (flows.at(-1) !== 0) flows.splice(-1, 1, key);
    }
    scalar = /^[[\]{},:]$/.test(token) ? '' : text.slice(index);
    if (token.startsWith('#')) break;
  }
  return flows.length === 0
    ? undefined
    : { text: scalar, place: flows.at(-1) === undefined ? 'key' : 'value' };
}

/** The keys that start in `column`, above and below `line` in the same mapping. */
function keysBeside(file: TextFile, region: Span, line: number, column: number): string[] {
  const keys: string[] = [];
  const startsItem = (text: string): boolean => text.slice(0, column).trim() !== '';
  for (const step of startsItem(file.lineText(line)) ? [1] : [1, -1]) {
    for (let other = line + step; other >= 0; other += step) {
      const start = file.lineStart(other);
      if (start < region.start || start >= region.end) break;
      const text = file.lineText(other);
      const isOpener = step < 0 && /^[\s-]+$/.test(text.slice(0, column));
      const key = !startsItem(text) || isOpener ? KEY.exec(text.slice(column)) : null;
      if (key) keys.push(key[1] ?? key[2] ?? key[3] ?? '');
      if (startsItem(text)) break;
    }
  }
  return keys;
}
