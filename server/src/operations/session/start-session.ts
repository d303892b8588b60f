import { SESSION_FILE, VERSONA_KINDS, WORK_ITEM_KINDS } from '../../artifacts/session/session-record';
import { refusal } from '../../host/errors';
import { renderFrontMatter, renderJson } from '../../text/render-data';
import { formatDateTime } from '../../text/time';
import { excerpt } from '../../text/wording';
import type { Draft } from '../../workspace/draft';
import { type Session, sessionRootInUse } from '../../workspace/sessions';
import type { Workspace } from '../../workspace/workspace';
import { Graph } from '../request/graph';
import { liveRequests, moveRequest } from '../request/request-state';
import { assertFolderName, folderSafe, folderUsingId, newSessionId } from './names';
import { routingIn } from './phase';
import { sessionBody } from './session-text';
import { plannedWork, sharedKind } from './session-work';

export interface NewSession {
  readonly actor: string;
  readonly id?: string;
  readonly title?: string;
  readonly workItems: readonly string[];
  readonly requests: readonly string[];
  /** A kind of work item or a kind of Versona: no word is both. */
  readonly kind?: string;
  /** The kind of work item, where `kind` names none. */
  readonly workKind?: string;
  readonly discipline?: string;
  readonly parent?: Session;
  /** Paths and web addresses that it starts from. */
  readonly inputs?: readonly string[];
  readonly timebox?: string;
  readonly hypothesis?: string;
  /** Whether a handoff leaves it an input to start from. */
  readonly hasInput?: boolean;
}

export interface StartedSession {
  readonly id: string;
  readonly folder: string;
}

/** Plans a session's SESSION.md and manifest, which say the same, and moves its requests on. */
export function startSession(workspace: Workspace, draft: Draft, session: NewSession): StartedSession {
  const { title, kind, discipline, parent, requests, workItems } = session;
  assertFolderName('actor', session.actor);
  if (session.id !== undefined) assertFreeId(workspace, session.id);
  const id = session.id ?? newSessionId(workspace, title);
  const root = sessionRootInUse(workspace);
  const actor = existingSpelling(workspace, root, session.actor);
  const folder = `${root}/${actor}/${id}`;
  const routing = parent && routingIn(workspace, parent);
  const answered = liveRequests(workspace, requests);

  const fields = {
    session_id: id,
    title,
    actor,
    started_at: formatDateTime(workspace.host.now()),
    work_item_refs: workItems,
    work_item_kind: workKindOf(kind) ?? workKindOf(session.workKind) ?? sharedKind(workspace, workItems),
    versona_kind: VERSONA_KINDS.find((known) => known === kind) ?? (discipline && 'discipline'),
    discipline,
    parent_session: parent?.folder,
    request_ledger_ids: requests.length > 0 ? requests : undefined,
    routing_decision_path: routing?.at.file.path,
    spike_timebox: session.timebox,
    spike_hypothesis: session.hypothesis,
  };
  const body = sessionBody({
    ...session,
    folder,
    title: title ?? id,
    work: plannedWork(workspace, workItems),
    requests: answered,
  });
  draft.create(`${folder}/${SESSION_FILE}`, `${renderFrontMatter(fields)}\n${body}`);
  draft.create(`${folder}/session.manifest.json`, renderJson(fields));

  for (const request of answered) moveRequest(workspace, draft, request, 'in_session', { id, folder });
  const graph = new Graph(workspace, draft);
  graph.event('session_started', { id, requests, workItems });
  for (const request of requests) graph.edge('same_request', request, id);
  if (parent) graph.edge('session_parent', parent.id, id);
  if (routing) graph.edge('routing_to_session', parent.id, id);
  return { id, folder };
}

function assertFreeId(workspace: Workspace, id: string): void {
  assertFolderName('session id', id);
  if (/\s/.test(id)) {
    throw refusal('unsafe-name', `A session id cannot hold spaces. Use one such as ${folderSafe(id)}.`);
  }
  const folder = folderUsingId(workspace, id);
  if (folder === undefined) return;
  const message = `The session id ${excerpt(id)} is in use by ${folder}. Choose another, or leave it out to get a new one.`;
  throw refusal('duplicate-session-id', message);
}

/** Folders that differ only in letter case cannot both be checked out on macOS or Windows. */
function existingSpelling(workspace: Workspace, root: string, actor: string): string {
  const names = workspace.host.list(root).map(({ name }) => name);
  return names.includes(actor)
    ? actor
    : (names.find((name) => name.toLowerCase() === actor.toLowerCase()) ?? actor);
}

function workKindOf(kind: string | undefined): string | undefined {
  return WORK_ITEM_KINDS.find((known) => known === kind);
}
