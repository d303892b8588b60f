import { sessionFolderOf } from '../../artifacts/session/session-folder';
import { refusal } from '../../host/errors';
import { nameOf } from '../../host/repo-path';
import { nearest } from '../../text/nearest';
import { excerpt, listOf } from '../../text/wording';
import { type Session, sessionAt, sessions } from '../../workspace/sessions';
import { candidatePaths } from '../named-path';
import type { Context } from '../operation';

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
