/** Where two versions of a text differ. */
import { type Edit, withLineEnds } from './edit';
import { TextFile } from './text-file';

/** A stretch that crosses the splice of an edited file is copied, so none is long. */
const LONGEST_COMPARED = 32 * 1024;
const OPENING = 8;

/** One edit of whole lines that turns `before` into `after`, leaving their common start and end alone. */
export function editBetween(before: string, after: string): Edit {
  const files = [new TextFile('', before), new TextFile('', after)] as const;
  let start = sharedStart(...files);
  while (start > 0 && before[start - 1] !== '\n') start--;
  let kept = sharedEnd(...files, start);
  while (kept > 0 && before.length - kept > start && before.at(-kept - 1) !== '\n') kept--;
  return { span: { start, end: before.length - kept }, text: after.slice(start, after.length - kept) };
}

/** What each has in place of the other's. A shared character on either side keeps a CRLF that differs whole. */
export function differingParts(before: TextFile, after: TextFile): [string, string] {
  const start = sharedStart(before, after);
  const kept = sharedEnd(before, after, start);
  const partOf = (file: TextFile): string =>
    file.slice({ start: Math.max(0, start - 1), end: file.text.length - kept + 1 });
  return [partOf(before), partOf(after)];
}

export function isSameButForLineEnds(a: TextFile, b: TextFile): boolean {
  const start = Math.max(0, sharedStart(a, b) - 1);
  const openingOf = (file: TextFile): string =>
    withLineEnds(file.slice({ start, end: start + 2 * OPENING }), '\n').slice(0, OPENING);
  // The first difference mostly settles it, and the last may lie megabytes further on.
  if (openingOf(a) !== openingOf(b)) return false;
  const [one, other] = differingParts(a, b);
  return withLineEnds(one, '\n') === withLineEnds(other, '\n');
}

function sharedStart(a: TextFile, b: TextFile): number {
  const shorter = Math.min(a.text.length, b.text.length);
  return longestRun(shorter, (start, end) => a.slice({ start, end }) === b.slice({ start, end }));
}

/** It never reaches into the first `taken` characters of either. */
function sharedEnd(a: TextFile, b: TextFile, taken: number): number {
  const fromEnd = (file: TextFile, from: number, to: number): string =>
    file.slice({ start: file.text.length - to, end: file.text.length - from });
  const most = Math.min(a.text.length, b.text.length) - taken;
  return longestRun(most, (from, to) => fromEnd(a, from, to) === fromEnd(b, from, to));
}

/** How far from 0 two texts agree. Comparing stretches, in halves, is far quicker than comparing characters. */
function longestRun(most: number, agree: (from: number, to: number) => boolean): number {
  let [low, high] = [0, most];
  while (low < high) {
    const middle = Math.min(Math.ceil((low + high) / 2), low + LONGEST_COMPARED);
    if (agree(low, middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}
