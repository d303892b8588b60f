import { structuredPatch } from 'diff';
import type { Draft } from '../../workspace/draft';

/** The draft's changes to text, as a unified diff. */
export function diffOf(draft: Draft): string {
  const lines = [...draft.changes].flatMap(([path, change]) => {
    if (!('after' in change)) return [];
    const { before, after } = change;
    const { hunks } = structuredPatch(path, path, before?.text ?? '', after.text, '', '', { context: 2 });
    const body = hunks.flatMap((hunk) => [
      `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`,
      ...hunk.lines,
    ]);
    return [`--- ${before ? path : '/dev/null'}`, `+++ ${path}`, ...body];
  });
  return lines.join('\n');
}
