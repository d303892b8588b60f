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
  let start = longestRun(shorter, (from, to) => before.slice(from, to) === after.slice(from, to));
  while (start > 0 && before[start - 1] !== '\n') start--;
  const fromEnd = (text: string, from: number, to: number): string =>
    text.slice(text.length - to, text.length - from);
  let kept = longestRun(
    shorter - start,
    (from, to) => fromEnd(before, from, to) === fromEnd(after, from, to),
  );
  while (kept > 0 && before.length - kept > start && before.at(-kept - 1) !== '\n') kept--;
  return { span: { start, end: before.length - kept }, text: after.slice(start, after.length - kept) };
}

/** How far from 0 two texts agree. Comparing stretches, in halves, is far quicker than comparing characters. */
function longestRun(most: number, agree: (from: number, to: number) => boolean): number {
  let [low, high] = [0, most];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (agree(low, middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}

export function withLineEnds(text: string, eol: string): string {
  return text.replace(/\r\n|\r|\n/g, eol);
}

/** The same edits, with the line ends of the file that they go into. */
export function inLineEndsOf({ eol }: TextFile, edits: readonly Edit[]): Edit[] {
  return edits.map(({ span, text }) => ({ span, text: withLineEnds(text, eol) }));
}
