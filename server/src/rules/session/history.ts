import { GRAPH_LEDGER } from '../../artifacts/ledger/graph-ledger';
import { waiverRecords, WAIVERS_FOLDER } from '../../artifacts/standards/waiver';
import { isWithin } from '../../host/repo-path';
import type { Located } from '../../text/text-file';
import { hasExpired } from '../../workspace/standards';
import type { Workspace } from '../../workspace/workspace';
import type { Severity } from '../rule';

/** The graph ledger says what once was. That something has gone since is only age, and cannot be mended there. */
export function severityOfAbsence({ file }: Located): Severity | undefined {
  return file.path === GRAPH_LEDGER.file || isWithin(file.path, GRAPH_LEDGER.shards) ? 'info' : undefined;
}

/** A waiver that has expired or was revoked excuses nothing, so the work and the notes that it names are history. */
export function severityInWaiver({ file }: Located, workspace: Workspace): Severity | undefined {
  if (!isWithin(file.path, WAIVERS_FOLDER)) return undefined;
  const waiver = workspace.facts.ofFile(file.path)?.of(waiverRecords)[0];
  if (!waiver) return undefined;
  const hasEnded =
    waiver.status === 'revoked' || waiver.status === 'expired' || hasExpired(waiver, workspace.today);
  return hasEnded ? 'info' : undefined;
}
