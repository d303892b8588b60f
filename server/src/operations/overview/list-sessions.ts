import { excerpt } from '../../text/wording';
import { type Session, sessions, type SessionState } from '../../workspace/sessions';
import { inColumns, paintStatus } from './columns';
import { type ListItem, listItem, type ListKind } from './list-kind';

export interface ListedSession extends ListItem {
  readonly status: SessionState;
  readonly actor: string;
  readonly folder: string;
  readonly started_at: string | null;
  readonly work_item_refs: readonly string[];
}

export const sessionList: ListKind<ListedSession> = {
  statuses: ['open', 'handed-off', 'closed'] satisfies SessionState[],
  whenEmpty: 'No sessions yet. Start one with: versona session open --actor NAME',
  items: (workspace) => sessions(workspace).map(listedSession),
  refsOf: (session) => session.work_item_refs,
  lines: (items, style) =>
    inColumns(
      items.map((session) => [
        style.bold(excerpt(session.id)),
        paintStatus(session.status, style),
        excerpt(session.actor),
        excerpt(session.work_item_refs.join(', '), 40),
        session.title === session.id ? '' : excerpt(session.title),
      ]),
    ),
};

export function listedSession(session: Session): ListedSession {
  return {
    ...listItem(session),
    status: session.state,
    actor: session.actor,
    folder: session.folder,
    started_at: session.startedAt ?? null,
    work_item_refs: session.workItems,
  };
}
