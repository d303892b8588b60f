import {
  REQUEST_LEDGER,
  REQUEST_STATUSES,
  requestEntries,
  type RequestEntry,
  type RequestStatus,
} from '../artifacts/ledger/request-ledger';
import { isWithin } from '../host/repo-path';
import { Field } from '../text/field';
import type { Located } from '../text/text-file';
import { instantOf } from '../text/time';
import { groupBy } from './group-by';
import type { Workspace } from './workspace';

/** One request, as its latest ledger line has it. */
export interface Request {
  readonly id: string;
  /** The latest summary that any of its lines gives, else the id. */
  readonly title: string;
  readonly status: RequestStatus;
  readonly recordedAt?: string;
  readonly workItems: readonly string[];
  readonly sessionIds: readonly string[];
  /** The id on the latest line. */
  readonly at: Located;
  /** The latest line. */
  readonly data: Field;
  /** Every line, oldest first. */
  readonly entries: readonly RequestEntry[];
}

export function request(workspace: Workspace, id: string): Request | undefined {
  const entries = oldestFirst(workspace.facts.get(requestEntries, id));
  const latest = entries.at(-1);
  if (!latest) return undefined;
  const { at, data } = latest;
  return {
    id,
    title: entries.map((entry) => entry.data.get('intent_summary').text).findLast(Boolean) ?? id,
    status: data.get('status').oneOf(REQUEST_STATUSES) ?? 'open',
    recordedAt: data.get('recorded_at').text,
    workItems: data.get('work_item_refs').texts,
    sessionIds: data.get('session_ids').texts,
    at,
    data,
    entries,
  };
}

/** The most recently changed first. */
export function requests(workspace: Workspace): readonly Request[] {
  return workspace.derive(allRequests);
}

/** Whether `at` is a value on a ledger line that a later line of the same request has replaced. */
export function isSuperseded(workspace: Workspace, at: Located): boolean {
  if (!(at instanceof Field)) return false;
  const { path } = at.file;
  if (path !== REQUEST_LEDGER.file && !isWithin(path, REQUEST_LEDGER.shards)) return false;
  let line = at;
  while (line.parent) line = line.parent;
  const latest = request(workspace, line.get('ledger_entry_id').text ?? '');
  return latest !== undefined && latest.data !== line;
}

/** Lines follow each other within a file, and shards by month. A team may shard, or stop, at any time. */
function oldestFirst(entries: readonly RequestEntry[]): readonly RequestEntry[] {
  const homes = groupBy(entries, ({ at }) => [at.file.path === REQUEST_LEDGER.file ? 'file' : 'shards']);
  const [single = [], sharded = []] = [homes.get('file'), homes.get('shards')];
  return timeOf(single.at(-1)) > timeOf(sharded.at(-1)) ? [...sharded, ...single] : [...single, ...sharded];
}

function timeOf(line: { readonly data: Field } | undefined): number {
  return instantOf(line?.data.get('recorded_at').text) ?? 0;
}

function allRequests(workspace: Workspace): Request[] {
  return workspace.facts
    .keys(requestEntries)
    .flatMap((id) => request(workspace, id) ?? [])
    .map((found) => ({ found, time: timeOf(found) }))
    .sort((a, b) => b.time - a.time)
    .map(({ found }) => found);
}
