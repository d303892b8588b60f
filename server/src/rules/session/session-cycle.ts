import { parentReferences, type Reference } from '../../artifacts/references';
import { sessionFolderOf } from '../../artifacts/session/session-folder';
import { compareText } from '../../host/repo-path';
import { instantOf } from '../../text/time';
import { excerpt } from '../../text/wording';
import { parentSession, type Session, sessionAt } from '../../workspace/sessions';
import type { Workspace } from '../../workspace/workspace';
import { type Fault, on, type Rule } from '../rule';

export const sessionCycle: Rule = {
  code: 'session-cycle',
  severity: 'error',
  explanation: `
Following \`parent_session\` leads back to where it began, so the chain has no first session. The finding is on the
link that must be wrong: one whose parent did not start before its child. Remove or correct it.`,
  checks: [on(parentReferences, check)],
};

function check({ at }: Reference, workspace: Workspace): Fault | undefined {
  const session = sessionAt(workspace, sessionFolderOf(at.file.path) ?? '');
  const parent = session?.parent?.at.file === at.file ? parentSession(workspace, session) : undefined;
  // Every cycle has a link that runs forward in time, so sound chains are never walked.
  if (!session || !parent || startsBefore(parent, session)) return undefined;
  const chain = new Map([[parent.folder, parent]]);
  for (const link of chain.values()) {
    const next = link.folder === session.folder ? undefined : parentSession(workspace, link);
    if (next && !chain.has(next.folder)) chain.set(next.folder, next);
  }
  if (!chain.has(session.folder)) return undefined;
  const links = [...chain.values()];
  const ids = [session, ...links].map(({ id }) => id).join(' → ');
  return {
    at,
    message: `This session is its own ancestor: ${excerpt(ids, 200)}. Remove or correct this parent_session.`,
    related: links
      .slice(0, -1)
      .map((link) => ({ at: (link.parent ?? link).at, message: 'Part of the cycle' })),
  };
}

function startsBefore(a: Session, b: Session): boolean {
  const difference = (instantOf(a.startedAt) ?? 0) - (instantOf(b.startedAt) ?? 0);
  return (difference || compareText(a.folder, b.folder)) < 0;
}
