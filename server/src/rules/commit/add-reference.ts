import { insertAt } from '../../text/edit';
import type { TextFile } from '../../text/text-file';
import { excerpt } from '../../text/wording';
import { currentCharge, isStale } from '../../workspace/charge';
import { isUnknownWork } from '../../workspace/declared-ids';
import { workItem } from '../../workspace/work';
import type { Workspace } from '../../workspace/workspace';
import { editFix } from '../change-to';
import type { Fix } from '../rule';

const ENDS_IN_TRAILERS = /[\r\n]\r?\n[\w-]+: .*(?:\r?\n[\w-]+: .*)*$/;
const LIKELIEST_FIRST = ['in-progress', 'done', 'planned'];

/** One fix for each Spark of today's Charge. `message` is the file's text with its comments blanked. */
export function addReference(workspace: Workspace, file: TextFile, message: string): Fix[] {
  const charge = currentCharge(workspace);
  if (!charge || isStale(workspace, charge)) return [];
  const written = message.trimEnd();
  const gap = ENDS_IN_TRAILERS.test(written) ? '\n' : '\n\n';
  return LIKELIEST_FIRST.flatMap((status) => charge.rows.filter((row) => row.status === status))
    .filter(({ id }) => !isUnknownWork(workspace, id))
    .map(({ id }) => {
      const title = workItem(workspace, id)?.title;
      const edits = [insertAt(written.length, `${gap}Refs: ${id}`)];
      return editFix(`Add ${id}${title ? ` (${excerpt(title, 60)})` : ''} to the message`, file, edits);
    });
}
