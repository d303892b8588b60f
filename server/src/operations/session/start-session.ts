import { SESSION_FILE, VERSONA_KINDS, WORK_ITEM_KINDS } from '../../artifacts/session/session-record';
import { refusal } from '../../host/errors';
import { renderFrontMatter, renderJson } from '../../text/render-data';
import { formatDateTime } from '../../text/time';
import { excerpt } from '../../text/wording';
import type { Draft } from '../../workspace/draft';
import { type Session, sessionRootInUse } from '../../workspace/sessions';
import { type WorkItem, workItem } from '../../workspace/work';
import type { Workspace } from '../../workspace/workspace';
import { assertFolderName, folderSafe, folderUsingId, newSessionId } from './names';
import { sessionBody } from './session-text';

export interface NewSession {
  readonly actor: string;
  readonly id?: string;
  readonly title?: string;
  readonly workItems: readonly string[];
  readonly requests: readonly string[];
  /** A kind of work item or a kind of Versona: no word is both. */
  readonly kind?: string;
  readonly discipline?: string;
  readonly parent?: Session;
  /** Whether a handoff leaves it an input to start from. */
  readonly hasInput?: boolean;
}

export interface StartedSession {
  readonly id: string;
  readonly folder: string;
}

/** Plans a session's SESSION.md and manifest, which say the same. */
export function startSession(workspace: Workspace, draft: Draft, session: NewSession): StartedSession {
  const { title, kind, discipline, parent, requests } = session;
  assertFolderName('actor', session.actor);
  if (session.id !== undefined) assertFreeId(workspace, session.id);
  const id = session.id ?? newSessionId(workspace, title);
  const root = sessionRootInUse(workspace);
  const actor = existingSpelling(workspace, root, session.actor);
  const folder = `${root}/${actor}/${id}`;
  const work = session.workItems.flatMap((ref) => workItem(workspace, ref) ?? []);

  const fields = {
    session_id: id,
    title,
    actor,
    started_at: formatDateTime(workspace.host.now()),
    work_item_refs: session.workItems,
    work_item_kind: WORK_ITEM_KINDS.find((known) => known === kind) ?? sharedKind(work),
    versona_kind: VERSONA_KINDS.find((known) => known === kind) ?? (discipline && 'discipline'),
    discipline,
    parent_session: parent?.folder,
    request_ledger_ids: requests.length > 0 ? requests : undefined,
  };
  const body = sessionBody({ folder, title: title ?? id, work, parent, hasInput: session.hasInput });
  draft.create(`${folder}/${SESSION_FILE}`, `${renderFrontMatter(fields)}\n${body}`);
  draft.create(`${folder}/session.manifest.json`, renderJson(fields));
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

function sharedKind(work: readonly WorkItem[]): string | undefined {
  return WORK_ITEM_KINDS.find((kind) => work.length > 0 && work.every((item) => item.kind === kind));
}
