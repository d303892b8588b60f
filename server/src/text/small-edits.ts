import { diffArrays } from 'diff';
import { editBetween } from './difference';
import type { Edit } from './edit';

/** Past this many differences, finding the fewest costs more than it gains. */
const MAX_DIFFERENCES = 4000;
const WORD = /\r\n|[\p{L}\p{M}\d]+|[^]/gu;

/** The edits, of whole words, that turn `before` into `after`: what a preview shows, and what keeps cursors in place. */
export function smallEdits(before: string, after: string): Edit[] {
  const whole = editBetween(before, after);
  const old = before.slice(whole.span.start, whole.span.end);
  const parts = diffArrays(old.match(WORD) ?? [], whole.text.match(WORD) ?? [], {
    maxEditLength: MAX_DIFFERENCES,
  });
  if (!parts) return [whole];
  const edits: Edit[] = [];
  let offset = whole.span.start;
  for (const { value, added, removed } of parts) {
    const [start, text] = [offset, value.join('')];
    if (!added) offset += text.length;
    if (!added && !removed) continue;
    const touching = edits.at(-1)?.span.end === start ? edits.pop() : undefined;
    edits.push({
      span: { start: touching?.span.start ?? start, end: offset },
      text: (touching?.text ?? '') + (added ? text : ''),
    });
  }
  return edits;
}
