import type { Concern, ConcernSeverity, Handoff } from '../../artifacts/session/handoff';
import { instantOf } from '../../text/time';
import { excerpt } from '../../text/wording';
import { groupBy } from '../../workspace/group-by';
import {
  childSessions,
  parentSession,
  type Session,
  sessions,
  type SessionState,
} from '../../workspace/sessions';
import type { Workspace } from '../../workspace/workspace';
import type { Root } from '../root';
import { fileItem } from './file-item';
import { asLeaf, group, type Item, joined, type Look, tooltip, type View } from './item';
import { routeItems, waitingRequests } from './requests';
import { workMention } from './work-look';

/** More ended sessions than this are grouped by month. */
const SHORT_LIST = 30;

const STATE_ICONS: Record<SessionState, Look['icon']> = {
  open: { id: 'record', color: 'charts.green' },
  'handed-off': { id: 'arrow-circle-right', color: 'charts.blue' },
  closed: { id: 'pass' },
};

const CONCERN_ICONS: Record<ConcernSeverity, Look['icon']> = {
  critical: { id: 'error', color: 'charts.red' },
  significant: { id: 'warning', color: 'charts.yellow' },
  minor: { id: 'info' },
};

export const sessionsView: View = (root) => {
  const itemOf = (session: Session): Item => sessionItem(root, session);
  const all = sessions(root.workspace);
  const open = all.filter(({ state }) => state === 'open');
  const waiting = waitingRequests(root);
  if (all.length - open.length <= SHORT_LIST) return [...waiting, ...all.map(itemOf)];
  const months = [...root.workspace.derive(endedByMonth)].flatMap(([month, members]) =>
    group({ key: `month:${month}`, label: month, icon: 'calendar' }, members, itemOf),
  );
  return [...waiting, ...open.map(itemOf), ...months];
};

export function sessionItem(root: Root, session: Session): Item {
  return {
    key: `session:${session.folder}`,
    look: () => sessionLook(root, session),
    children: () => sessionDetails(root, session),
  };
}

function sessionLook(root: Root, session: Session): Look {
  const { id, title, actor, discipline, state, handoff } = session;
  const workItems = session.workItems.join(', ');
  return {
    label: excerpt(title),
    description: joined(
      actor,
      discipline?.toLowerCase() !== actor.toLowerCase() && discipline,
      workItems,
      handoff?.recommendation,
      title !== id && id,
    ),
    tooltip: tooltip(title, {
      Id: title === id ? undefined : id,
      State: state,
      Actor: actor,
      Discipline: discipline,
      'Work items': workItems,
      Started: session.startedAt,
      Ended: session.endedAt,
      Recommendation: handoff?.recommendation,
    }),
    icon: STATE_ICONS[state],
    location: root.locationOf(session.at),
    tags: ['session', state],
    input: { session: id, parent: id },
    copyText: id,
  };
}

function sessionDetails(root: Root, session: Session): Item[] {
  const { handoff, folder } = session;
  const chain = handoffChain(root.workspace, session);
  return [
    ...session.workItems.map((id) => workMention(root, id)),
    ...routeItems(root, session),
    ...(handoff ? [handoffItem(root, handoff)] : []),
    ...(handoff?.concerns ?? []).map((concern) => concernItem(root, concern)),
    ...group({ key: 'chain', label: 'Handoff chain', icon: 'link' }, chain.length > 1 ? chain : [], (link) =>
      asLeaf(sessionItem(root, link)),
    ),
    ...root.workspace.disk.filesUnder(folder).map((path) => fileItem(root, path, folder)),
  ];
}

function handoffItem(root: Root, { at, recommendation, nextActor, summary, createdAt }: Handoff): Item {
  return {
    key: 'handoff',
    look: () => ({
      label: recommendation ?? 'Handed off',
      description: joined(nextActor && `to ${nextActor}`, summary && excerpt(summary)),
      tooltip: tooltip(recommendation ?? 'Handed off', {
        Summary: summary,
        Next: nextActor,
        Written: createdAt,
      }),
      icon: { id: 'arrow-right' },
      location: root.locationOf(at),
    }),
  };
}

function concernItem(root: Root, { at, text, severity }: Concern): Item {
  return {
    key: `concern:${text}`,
    look: () => ({
      label: excerpt(text) || 'Concern',
      description: severity ? `${severity} concern` : 'concern',
      tooltip: tooltip(text || 'Concern', { Severity: severity }),
      icon: CONCERN_ICONS[severity ?? 'minor'],
      location: root.locationOf(at),
    }),
  };
}

/** Those that led to the session, itself, and those that followed. A cycle is followed once. */
function handoffChain(workspace: Workspace, session: Session): Session[] {
  const earlier = new Map([[session.folder, session]]);
  for (const link of earlier.values()) {
    const parent = parentSession(workspace, link);
    if (parent && !earlier.has(parent.folder)) earlier.set(parent.folder, parent);
  }
  const later = new Map([[session.folder, session]]);
  for (const link of later.values()) {
    for (const child of childSessions(workspace, link)) {
      if (!earlier.has(child.folder)) later.set(child.folder, child);
    }
  }
  return [...[...earlier.values()].reverse(), ...[...later.values()].slice(1)];
}

function endedByMonth(workspace: Workspace): Map<string, Session[]> {
  const ended = sessions(workspace).filter(({ state }) => state !== 'open');
  return groupBy(ended, ({ startedAt = '' }) => [
    instantOf(startedAt) === undefined ? 'Undated' : startedAt.trim().slice(0, 7),
  ]);
}
