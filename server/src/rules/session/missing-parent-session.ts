import { parentReferences, type PathReference } from '../../artifacts/references';
import { sessionFolderOf } from '../../artifacts/session/session-folder';
import { sessionRecordsByFolderName } from '../../artifacts/session/session-record';
import { nameOf, toRepoPath } from '../../host/repo-path';
import { Spellings } from '../../text/nearest';
import { excerpt } from '../../text/wording';
import { resolvePath } from '../../workspace/paths';
import { resolveSession } from '../../workspace/sessions';
import type { Workspace } from '../../workspace/workspace';
import { changeTo } from '../change-to';
import { type Fault, on, type Rule } from '../rule';
import { isTemplateText } from './template-text';

export const missingParentSession: Rule = {
  code: 'missing-parent-session',
  severity: 'warning',
  explanation: `
\`parent_session\` leads to no session, so the handoff chain is broken. Write the parent's folder from the repository
root. A path from the session's own folder, a session id and a URL are read too.`,
  checks: [on(parentReferences, check)],
};

function check(reference: PathReference, workspace: Workspace): Fault | undefined {
  const { target, at, isLoose } = reference;
  const folder = sessionFolderOf(at.file.path) ?? '';
  if (isLoose || isTemplateText(target) || resolveSession(workspace, target, folder)) return undefined;
  // A folder that exists may hold a session that the configuration ignores.
  const { kind } = resolvePath(workspace, reference);
  if (kind !== 'missing' && kind !== 'outside') return undefined;
  const guess = likelyFolder(workspace, target, folder);
  const advice = guess ? `Did you mean ${guess}?` : "Write its folder's path from the repository root.";
  return {
    at,
    message: `Parent session ${excerpt(target, 200)} does not exist. ${advice}`,
    fixes: () => changeTo(at, guess),
  };
}

/** The session of nearly that name, under any actor. */
function likelyFolder(workspace: Workspace, target: string, ownFolder: string): string | undefined {
  const typed = nameOf(toRepoPath(target, ownFolder) ?? target);
  const name = workspace.derive(folderNames).nearest(typed, 2, (other) => other !== nameOf(ownFolder));
  return name && workspace.facts.get(sessionRecordsByFolderName, name)[0]?.folder;
}

function folderNames(workspace: Workspace): Spellings {
  return new Spellings(workspace.facts.keys(sessionRecordsByFolderName));
}
