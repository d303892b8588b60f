import type { Ledger } from '../../artifacts/ledger/ledger';
import { formatDateTime } from '../../text/time';
import type { Draft } from '../../workspace/draft';
import type { Workspace } from '../../workspace/workspace';

/** This month's shard where the team keeps a folder of shards, else the single file. */
export function ledgerPath({ host }: Workspace, { file, shards }: Ledger): string {
  const month = formatDateTime(host.now()).slice(0, 7);
  return host.stat(shards)?.kind === 'folder' ? `${shards}/${month}.jsonl` : file;
}

export function appendRecord(draft: Draft, path: string, record: object): void {
  // Some readers of JSON Lines split at these, which JSON leaves bare.
  const line = JSON.stringify(record).replace(
    /[\x85\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  draft.append(path, line);
}
