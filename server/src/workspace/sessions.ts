import { workKey, workOfSessions } from '../artifacts/references';
import { handoffs } from '../artifacts/session/handoff';
import { SESSION_ROOTS, sessionFolderOf } from '../artifacts/session/session-folder';
import {
  sessionRecords,
  sessionRecordsByFolderName,
  sessionRecordsById,
} from '../artifacts/session/session-record';
import { compareText, parentOf, toRepoPath } from '../host/repo-path';
import { instantOf } from '../text/time';
import { groupBy } from './group-by';
import { Session } from './session';
import type { Workspace } from './workspace';

export type { Session, SessionState } from './session';

export function sessionAt({ facts }: Workspace, folder: string): Session | undefined {
  const records = facts.get(sessionRecords, folder);
  const main = records.find(({ form }) => form === 'index') ?? records[0];
  if (!main) return undefined;
  const inOrder = main === records[0] ? records : [main, ...records.filter((record) => record !== main)];
  return new Session(main, inOrder, facts.get(handoffs, folder).at(-1));
}

/** Open ones first, then the newest first. */
export function sessions(workspace: Workspace): readonly Session[] {
  return workspace.derive(allSessions);
}

/** A session whose id is a UUID also goes by its folder's name. More than one only where an id is used twice. */
export function sessionsWithId(workspace: Workspace, id: string): Session[] {
  const type = workspace.facts.has(sessionRecordsById, id) ? sessionRecordsById : sessionRecordsByFolderName;
  const folders = new Set(workspace.facts.get(type, id).map((record) => record.folder));
  return [...folders].flatMap((folder) => sessionAt(workspace, folder) ?? []);
}

/** Resolves a `parent_session` value that stands in `folder`: a path from the root, from there or from the session root, or an id. */
export function resolveSession(workspace: Workspace, target: string, folder: string): Session | undefined {
  for (const base of ['', folder, parentOf(parentOf(folder))]) {
    const candidate = sessionFolderOf(toRepoPath(target, base) ?? '');
    const isNamed = candidate !== undefined && (base === '' || /[/\\]|^\.$/.test(target));
    const found =
      isNamed && (candidate !== folder || base === '') ? sessionAt(workspace, candidate) : undefined;
    if (found) return found;
  }
  return sessionsWithId(workspace, target)[0];
}

export function parentSession(workspace: Workspace, session: Session): Session | undefined {
  return session.parent && resolveSession(workspace, session.parent.target, session.folder);
}

export function childSessions(workspace: Workspace, session: Session): readonly Session[] {
  return workspace.derive(byParentFolder).get(session.folder) ?? [];
}

export function sessionsForWork(workspace: Workspace, id: string): readonly Session[] {
  return inOrder(workspace, foldersNaming(workspace, id)).filter(({ workItems }) =>
    workItems.some((named) => workKey(named) === workKey(id)),
  );
}

/** The session folders in which a record or a report is about a work item, in order. */
export function foldersNaming({ facts }: Workspace, id: string): string[] {
  return [...new Set(facts.get(workOfSessions, workKey(id)).map(({ folder }) => folder))].sort(compareText);
}

/** The root that holds sessions already, else one that exists, else the default. */
export function sessionRootInUse(workspace: Workspace): string {
  const folders = workspace.facts.keys(sessionRecords);
  return (
    SESSION_ROOTS.find((root) => folders.some((folder) => folder.startsWith(`${root}/`))) ??
    SESSION_ROOTS.find((root) => workspace.disk.exists(root)) ??
    SESSION_ROOTS[0]
  );
}

function allSessions(workspace: Workspace): Session[] {
  return inOrder(workspace, workspace.facts.keys(sessionRecords));
}

function inOrder(workspace: Workspace, folders: readonly string[]): Session[] {
  return folders
    .flatMap((folder) => sessionAt(workspace, folder) ?? [])
    .map((session) => ({
      session,
      rank: session.state === 'open' ? 0 : 1,
      started: instantOf(session.startedAt) ?? 0,
    }))
    .sort((a, b) => a.rank - b.rank || b.started - a.started)
    .map(({ session }) => session);
}

function byParentFolder(workspace: Workspace): Map<string, Session[]> {
  return groupBy(sessions(workspace), (session) => [parentSession(workspace, session)?.folder ?? '']);
}
