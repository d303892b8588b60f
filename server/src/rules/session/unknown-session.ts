import { type Reference, sessionReferences } from '../../artifacts/references';
import { sessionFolderOf } from '../../artifacts/session/session-folder';
import { sessionRecordsById } from '../../artifacts/session/session-record';
import { nameOf } from '../../host/repo-path';
import { Spellings } from '../../text/nearest';
import { resolveSession } from '../../workspace/sessions';
import type { Workspace } from '../../workspace/workspace';
import { type Fault, on, type Rule } from '../rule';
import { unknownId } from './unknown-id';

export const unknownSession: Rule = {
  code: 'unknown-session',
  severity: 'warning',
  explanation: `
No session has this id or folder name. Correct the id, or open the session. Nothing is raised in a repository that
keeps no sessions, or on a request's line that a later one has replaced. In the graph ledger it is an info.`,
  checks: [on(sessionReferences, check)],
};

function check(reference: Reference, workspace: Workspace): Fault | undefined {
  const { target, at } = reference;
  if (workspace.facts.has(sessionRecordsById, target)) return undefined;
  const folder = sessionFolderOf(at.file.path) ?? '';
  if (target === nameOf(folder) || resolveSession(workspace, target, folder)) return undefined;
  return unknownId(reference, 'session', workspace.derive(sessionIds), 'open the session');
}

function sessionIds(workspace: Workspace): Spellings {
  return new Spellings(workspace.facts.keys(sessionRecordsById));
}
