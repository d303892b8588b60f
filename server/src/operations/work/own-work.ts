import { canBeId } from '../../artifacts/plan/mentions';
import { refusal, usageError } from '../../host/errors';
import { excerpt } from '../../text/wording';
import { type WorkItem, workItem } from '../../workspace/work';
import type { Workspace } from '../../workspace/workspace';
import { knownWorkIds } from '../known-ids';

/** A work item, or a label or tracker key that the plan does not hold. */
export interface NamedWork {
  readonly id: string;
  readonly item?: WorkItem;
}

/** A status or a child written here would contradict the tool that keeps the item. */
export function assertOwnWork({ id, source, at }: WorkItem): void {
  if (source === 'forge') return;
  const message = `${excerpt(id)} is kept by ${source}, in ${at.file.path}, and Versona only reads it. Change it with ${source}.`;
  throw refusal('foreign-work-item', message);
}

/** Known ids that will read back as ids from a table, a list or a comment. */
export function writableIds(workspace: Workspace, typed: readonly string[]): string[] {
  const ids = knownWorkIds(workspace, typed);
  const odd = ids.find((id) => !canBeId(id) || /[|<>[\],]/.test(id));
  if (odd === undefined) return ids;
  throw usageError('invalid-input', `"${excerpt(odd)}" is not an id. Give one word, such as M1E1S1T1.`);
}

/** The work that a user named in order to change it. */
export function ownWork(workspace: Workspace, typed: string): NamedWork {
  const item = workItem(workspace, typed);
  if (item) assertOwnWork(item);
  const [id = typed] = writableIds(workspace, [typed]);
  return { id, item };
}
