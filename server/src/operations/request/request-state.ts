import { REQUEST_LEDGER, type RequestStatus } from '../../artifacts/ledger/request-ledger';
import { isRecord } from '../../text/field';
import { formatDateTime, instantOf } from '../../text/time';
import type { Draft } from '../../workspace/draft';
import { type Request, request } from '../../workspace/requests';
import { type Session, sessions } from '../../workspace/sessions';
import type { Workspace } from '../../workspace/workspace';
import { appendRecord, ledgerPath } from './ledger-file';

/** The requests with these ids that can still move: one that is superseded cannot. */
export function liveRequests(workspace: Workspace, ids: readonly string[]): Request[] {
  return ids.flatMap((id) => request(workspace, id) ?? []).filter(({ status }) => status !== 'superseded');
}

/** The sessions of a request, but for `except`, that have no `ended_at`. Either side may name the other. */
export function unclosedSessions(
  workspace: Workspace,
  { id, sessionIds }: Request,
  except: Session,
): Session[] {
  return sessions(workspace).filter(
    (session) =>
      session.state !== 'closed' &&
      session.folder !== except.folder &&
      (session.requests.includes(id) || sessionIds.includes(session.id)),
  );
}

/** Appends the request's new state as a whole line, so that a reader needs no earlier one. */
export function moveRequest(
  workspace: Workspace,
  draft: Draft,
  moved: Request,
  status: RequestStatus,
  session: Pick<Session, 'id' | 'folder'>,
): void {
  if (moved.status === status && moved.sessionIds.includes(session.id)) return;
  const now = workspace.host.now();
  const known = Object.fromEntries(
    moved.entries.flatMap(({ data }) => (isRecord(data.value) ? Object.entries(data.value) : [])),
  );
  // A line from a clock that runs ahead would outrank one in an earlier shard.
  const isAhead = (instantOf(moved.recordedAt) ?? 0) > now.getTime();
  appendRecord(draft, isAhead ? moved.at.file.path : ledgerPath(workspace, REQUEST_LEDGER), {
    ...known,
    recorded_at: formatDateTime(now),
    work_item_refs: moved.workItems,
    status,
    primary_session_path: known.primary_session_path ?? session.folder,
    session_ids: [...new Set([...moved.sessionIds, session.id])],
  });
}
