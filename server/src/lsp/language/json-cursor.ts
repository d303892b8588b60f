import { getLocation, parse } from 'jsonc-parser';
import { isRecord, type Key } from '../../text/field';
import type { Span, TextFile } from '../../text/text-file';
import type { DataCursor } from './data-cursor';

const TOKEN = /"(?:[^"\\]|\\.?)*("?)|[^\s"{}[\]:,]+/g;

/** `region` is the file, or one line of a ledger. */
export function jsonCursor(file: TextFile, region: Span, offset: number): DataCursor | undefined {
  const line = file.lineSpan(file.position(offset).line);
  const last = [...file.text.slice(line.start, offset).matchAll(TOKEN)].at(-1);
  const token = last && line.start + last.index + last[0].length === offset ? last : undefined;
  if (token?.[1]) return undefined;
  const start = token ? line.start + token.index : offset;
  const quote = token?.[0].startsWith('"') ? '"' : '';
  const rest = file.text.slice(offset, line.end);
  const closed = quote ? /^(?:[^"\\]|\\.)*(?="\s*(?:[:,\]}]|$))/.exec(rest) : null;
  const end = offset + ((closed ?? /^[\w./-]*/.exec(rest))?.[0].length ?? 0);

  // With a whole string in place of what is half typed, the parser keeps its bearings.
  const before = file.text.slice(region.start, start);
  const { path, previousNode } = getLocation(`${before}""`, before.length + 1);
  const cursor = { syntax: 'json', span: { start: start + quote.length, end }, quote } as const;
  if (previousNode?.type !== 'property') return { ...cursor, path, place: 'value', siblings: [] };
  const after = file.text.slice(end + (closed ? 1 : 0), region.end);
  const whole: unknown = parse(`${before}""${/^\s*:/.test(after) ? '' : ':0,'}${after}`);
  const parent = path.slice(0, -1);
  const object = parent.reduce(child, whole);
  return { ...cursor, path: parent, place: 'key', siblings: isRecord(object) ? Object.keys(object) : [] };
}

function child(value: unknown, key: Key): unknown {
  return typeof value === 'object' && value !== null ? (value as Record<Key, unknown>)[key] : undefined;
}
