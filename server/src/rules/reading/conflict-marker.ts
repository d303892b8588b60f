import { findConflicts } from '../../text/conflict';
import { isJsonLines } from '../../text/json';
import type { Problem } from '../../text/problem';
import type { Fix, Rule } from '../rule';

export const conflictMarker: Rule = {
  code: 'conflict-marker',
  severity: 'error',
  explanation: `
Git's conflict markers are still in the file, so what it says is uncertain. The syntax errors that they cause are
not shown besides. Resolve the conflict. In a ledger, two branches have mostly both appended, and the fix keeps the
lines of both. Markers in a Markdown code block are examples, and are left alone.`,
  fixesFor: keepBothSides,
};

function keepBothSides({ at: { file, span } }: Problem): Fix[] {
  const markers = findConflicts(file).find(({ at }) => at.span.start === span.start)?.markers ?? [];
  if (!isJsonLines(file.path)) return [];
  const edits = markers.map((line, index) => {
    // What follows ||||||| is the common ancestor, which belongs to neither side.
    const next = (file.lineText(line).startsWith('|') ? markers[index + 1] : undefined) ?? line + 1;
    return { span: { start: file.lineStart(line), end: file.lineStart(next) }, text: '' };
  });
  return [{ title: 'Keep the lines of both sides', plan: (draft) => draft.edit(file, edits) }];
}
