import { sessionFolderOf } from '../../artifacts/session/session-folder';
import { refusal } from '../../host/errors';
import { nameOf } from '../../host/repo-path';
import { nearest } from '../../text/nearest';
import { excerpt, listOf } from '../../text/wording';
import { type Session, sessionAt, sessions } from '../../workspace/sessions';
import { sessionChoices } from '../choices';
import { candidatePaths } from '../named-path';
import type { Context } from '../operation';
import type { Question } from '../question';

/** Resolves a SESSION argument, an id or a folder, or refuses it. */
export function findSession(context: Context, typed: string): Session {
  const [session, ...others] = matchingSessions(context, typed);
  if (session && others.length === 0) return session;
  if (session) {
    const folders = listOf([session, ...others].map(({ folder }) => folder).sort(), 'or');
    throw refusal(
      'ambiguous-session',
      `More than one session is called ${excerpt(typed)}. Name its folder: ${folders}.`,
    );
  }
  const ids = sessions(context.workspace).map(({ id }) => id);
  const name = nameOf(typed.replaceAll('\\', '/').replace(/\/$/, ''));
  const guess = nearest(name, ids) ?? ids.find((id) => name !== '' && id.includes(name));
  const general =
    ids.length > 0 ? 'See them all with "versona list sessions".' : 'Start one with "versona session open".';
  throw refusal(
    'unknown-session',
    `Unknown session ${excerpt(typed)}. ${guess ? `Did you mean ${excerpt(guess)}?` : general}`,
  );
}

/** As `findSession`, for a step that would change it. `done` completes "it cannot be". */
export function findUnclosedSession(context: Context, typed: string, done: string): Session {
  const session = findSession(context, typed);
  if (session.state !== 'closed') return session;
  const message = `Session ${excerpt(session.id)} was closed at ${excerpt(session.endedAt ?? '')}, so it cannot be ${done}. For more work, open a session with this one as its parent.`;
  throw refusal('session-closed', message);
}

/** Asks for a session that is not closed. `action` completes "Which session do you". */
export function sessionQuestion({ workspace }: Context, action: string): Question {
  const choices = sessionChoices(workspace, ({ state }) => state !== 'closed');
  if (choices.length === 0)
    throw refusal('unknown-session', `There is no session to ${action}. Open one first.`);
  return { key: 'session', prompt: `Which session do you ${action}?`, kind: 'one', choices };
}

/** The session that the answers so far name, if they name one. */
export function chosenSession(context: Context, typed: string | undefined): Session | undefined {
  return typed ? matchingSessions(context, typed)[0] : undefined;
}

export function matchingSessions(context: Context, typed: string): Session[] {
  const { workspace } = context;
  const all = sessions(workspace);
  const withId = all.filter(({ id }) => id === typed);
  if (withId.length > 0) return withId;
  for (const path of candidatePaths(context, typed)) {
    // From inside a session's folder, any mistyped id would otherwise be a path in that session.
    const folder = workspace.host.stat(path) && sessionFolderOf(path);
    const session = folder ? sessionAt(workspace, folder) : undefined;
    if (session) return [session];
  }
  return all.filter(({ folder }) => folder.endsWith(`/${typed}`));
}
