/** Ids that a user gives, checked against the workspace before they are written anywhere. */
import { refusal } from '../host/errors';
import { unknownWorkMessage } from '../rules/plan/unknown-work-item';
import { nearest } from '../text/nearest';
import { excerpt } from '../text/wording';
import { requests } from '../workspace/requests';
import { isUnknownWork } from '../workspace/declared-ids';
import { workItem } from '../workspace/work';
import type { Workspace } from '../workspace/workspace';

/** Each once, as the plan spells it. Refuses one that `check` would call unknown. */
export function knownWorkIds(workspace: Workspace, ids: readonly string[]): string[] {
  const unknown = ids.find((id) => isUnknownWork(workspace, id));
  if (unknown !== undefined) throw refusal('unknown-work-item', unknownWorkMessage(workspace, unknown));
  return [...new Set(ids.map((id) => workItem(workspace, id)?.id ?? id))];
}

export function knownRequestId(workspace: Workspace, id: string): string {
  const ids = requests(workspace).map((request) => request.id);
  if (ids.includes(id)) return id;
  const guess = nearest(id, ids);
  const advice = guess
    ? `Did you mean ${excerpt(guess)}?`
    : 'Give a ledger_entry_id from the request ledger.';
  throw refusal('unknown-request', `Unknown request ${excerpt(id)}. ${advice}`);
}
