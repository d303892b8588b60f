/** A stretch of a user's file that Versona keeps. Its first marker holds a hash, by which an edit is noticed. */
import { createHash } from 'node:crypto';
import { type Edit, inLineEndsOf, insertAt } from './edit';
import { missingCloser } from './markdown-syntax';
import type { Span, TextFile } from './text-file';

export type ManagedBlock =
  | { readonly state: 'absent' }
  /** A marker is missing, repeated or out of order, so nobody can tell whose text is whose. */
  | { readonly state: 'broken' }
  /** `span` includes both markers. */
  | { readonly state: 'intact' | 'edited'; readonly span: Span; readonly content: string };

export type CommentStyle = 'html' | 'hash';

const MARKER = /^(?:<!--|#) versona:(begin|end) ([\w-]+)(?: ([\da-f]+))?(?: -->)?[ \t]*$/gm;

export function findManagedBlock({ text }: TextFile, name: string): ManagedBlock {
  const [begin, end, ...others] = [...text.matchAll(MARKER)].filter((marker) => marker[2] === name);
  if (!begin) return { state: 'absent' };
  if (begin[1] !== 'begin' || end?.[1] !== 'end' || others.length > 0) return { state: 'broken' };
  const content = text.slice(begin.index + begin[0].length, end.index).trim();
  const span = { start: begin.index, end: end.index + end[0].length };
  return { state: begin[3] === hashOf(content) ? 'intact' : 'edited', span, content };
}

/** Replaces the block, or adds it at the end. Undefined where that could lose the user's text. */
export function setManagedBlock(
  file: TextFile,
  name: string,
  content: string,
  style: CommentStyle = 'html',
): Edit[] | undefined {
  const block = findManagedBlock(file, name);
  const text = renderManagedBlock(name, content, style);
  if (block.state === 'intact')
    return hashOf(block.content) === hashOf(content) ? [] : inLineEndsOf(file, [{ span: block.span, text }]);
  if (block.state !== 'absent') return undefined;
  const lineEnd = file.text === '' || /[\r\n]/.test(file.text.slice(-1)) ? '' : '\n';
  const closer = style === 'html' ? missingCloser(file.text) : undefined;
  const gap = file.text === '' ? '' : `${lineEnd}${closer ? `${closer}\n` : ''}\n`;
  return inLineEndsOf(file, [insertAt(file.text.length, `${gap}${text}\n`)]);
}

export function renderManagedBlock(name: string, content: string, style: CommentStyle = 'html'): string {
  const [begin, end] = [`versona:begin ${name} ${hashOf(content)}`, `versona:end ${name}`];
  return style === 'html'
    ? `<!-- ${begin} -->\n\n${content}\n\n<!-- ${end} -->`
    : `# ${begin}\n${content}\n# ${end}`;
}

/** Line ends, and the padding and escapes that a formatter changes, are no edit. */
function hashOf(content: string): string {
  const words = content.replace(/[\s\\]+/g, '').replace(/-{2,}/g, '--');
  return createHash('sha256').update(words).digest('hex').slice(0, 12);
}
