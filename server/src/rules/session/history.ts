import { GRAPH_LEDGER } from '../../artifacts/ledger/graph-ledger';
import { isWithin } from '../../host/repo-path';
import type { Located } from '../../text/text-file';
import type { Severity } from '../rule';

/** The graph ledger says what once was. That something has gone since is only age, and cannot be mended there. */
export function severityOfAbsence({ file }: Located): Severity | undefined {
  return file.path === GRAPH_LEDGER.file || isWithin(file.path, GRAPH_LEDGER.shards) ? 'info' : undefined;
}
