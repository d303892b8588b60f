import { knownDiscipline } from '../../artifacts/review/disciplines';
import type { Draft } from '../../workspace/draft';
import { childSessions, type Session } from '../../workspace/sessions';
import type { Workspace } from '../../workspace/workspace';
import { actorChoices } from '../choices';
import { folderSafe } from './names';
import { type StartedSession, startSession } from './start-session';

/** The session that an earlier handoff opened, unless the work now goes to someone else. */
export function earlierSuccessor(
  workspace: Workspace,
  from: Session,
  next: string | undefined,
): Session | undefined {
  const successor = childSessions(workspace, from).find(({ id }) => id === from.handoff?.toSessionId);
  return next === undefined || successor?.actor.toLowerCase() === actorFolder(workspace, next).toLowerCase()
    ? successor
    : undefined;
}

/** Plans the next actor's session, on the same work and for the same requests. */
export function startSuccessor(
  workspace: Workspace,
  draft: Draft,
  from: Session,
  next: string,
): StartedSession {
  return startSession(workspace, draft, {
    actor: actorFolder(workspace, next),
    title: from.records[0]?.data.get('title').text,
    workItems: from.workItems,
    requests: from.requests,
    kind: from.kind,
    discipline: knownDiscipline(next),
    parent: from,
    hasInput: true,
  });
}

function actorFolder(workspace: Workspace, next: string): string {
  return actorChoices(workspace).some(({ value }) => value === next) ? next : folderSafe(next);
}
