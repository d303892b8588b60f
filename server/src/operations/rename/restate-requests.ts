import { REQUEST_LEDGER } from '../../artifacts/ledger/request-ledger';
import { isRecord } from '../../text/field';
import { formatDateTime } from '../../text/time';
import type { Draft } from '../../workspace/draft';
import { requests } from '../../workspace/requests';
import type { Workspace } from '../../workspace/workspace';
import type { Renaming } from './renaming';

/** A ledger line stays as it is, so a request follows a new name as it follows any change: with a later line. */
export function restateRequests(
  workspace: Workspace,
  draft: Draft,
  changes: Renaming['inRequests'],
): string[] {
  const now = formatDateTime(workspace.host.now());
  const restated: string[] = [];
  for (const { id, data } of requests(workspace)) {
    if (!isRecord(data.value)) continue;
    const line = { ...data.value };
    for (const [key, change] of Object.entries(changes)) {
      const apply = (value: unknown): unknown => (typeof value === 'string' ? change(value) : value);
      const value = line[key];
      line[key] = Array.isArray(value) ? value.map(apply) : apply(value);
    }
    if (JSON.stringify(line) === JSON.stringify(data.value)) continue;
    const { path } = data.file;
    const shard = `${REQUEST_LEDGER.shards}/${now.slice(0, 7)}.jsonl`;
    draft.append(
      path === REQUEST_LEDGER.file || path > shard ? path : shard,
      JSON.stringify({ ...line, recorded_at: now }),
    );
    restated.push(id);
  }
  return restated;
}
