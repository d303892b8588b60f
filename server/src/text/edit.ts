import type { Span, TextFile } from './text-file';

export interface Edit {
  readonly span: Span;
  readonly text: string;
}

export function insertAt(offset: number, text: string): Edit {
  return { span: { start: offset, end: offset }, text };
}

/** Applies edits that were all made against `text` and do not overlap. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = '';
  let copied = 0;
  for (const edit of edits.toSorted((a, b) => a.span.start - b.span.start)) {
    if (edit.span.start < copied) throw new Error('Edits overlap.');
    result += text.slice(copied, edit.span.start) + edit.text;
    copied = edit.span.end;
  }
  return result + text.slice(copied);
}

/** One edit of whole lines that turns `before` into `after`, leaving their common start and end alone. */
export function editBetween(before: string, after: string): Edit {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && before[start] === after[start]) start++;
  while (start > 0 && before[start - 1] !== '\n') start--;
  let kept = 0;
  while (kept < shorter - start && before.at(-kept - 1) === after.at(-kept - 1)) kept++;
  while (kept > 0 && before.length - kept > start && before.at(-kept - 1) !== '\n') kept--;
  return { span: { start, end: before.length - kept }, text: after.slice(start, after.length - kept) };
}

export function withLineEnds(text: string, eol: string): string {
  return text.replace(/\r\n|\r|\n/g, eol);
}

/** The same edits, with the line ends of the file that they go into. */
export function inLineEndsOf({ eol }: TextFile, edits: readonly Edit[]): Edit[] {
  return edits.map(({ span, text }) => ({ span, text: withLineEnds(text, eol) }));
}
