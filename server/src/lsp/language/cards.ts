/** What there is to say of each kind of symbol, and of a key. */
import { setTimeout as delay } from 'node:timers/promises';
import type { Outline } from '../../artifacts/schema/outline';
import { listOf } from '../../text/wording';
import { messageOf } from '../../tracking/gate/gap';
import { commitsForWork } from '../../tracking/history';
import { overallStatus } from '../../workspace/completion';
import { decisionsForWork } from '../../workspace/decisions';
import { packsForWork } from '../../workspace/evidence';
import { request } from '../../workspace/requests';
import {
  childSessions,
  parentSession,
  type Session,
  sessionAt,
  sessionsForWork,
} from '../../workspace/sessions';
import { controlWithId } from '../../workspace/standards';
import type { SymbolKindName } from '../../workspace/symbol-kinds';
import { workItem } from '../../workspace/work';
import type { Workspace } from '../../workspace/workspace';
import { joined } from '../views/item';
import { proofLine, proofOfWork } from '../views/proof';
import type { Card } from './card';
import { evidenceCard, scoreLine, termCard } from './neighbour-cards';

/** A hover waits no longer for git. The history is read on, and is there the next time. */
const HISTORY_WAIT_MS = 300;

type Describe = (workspace: Workspace, key: string) => Card | undefined | Promise<Card | undefined>;

export const CARDS: Readonly<Record<SymbolKindName, Describe>> = {
  work: workCard,
  session: sessionCard,
  request: requestCard,
  control: controlCard,
  // A session's folder is the one path with more to say than its name.
  path: sessionCard,
  evidence: evidenceCard,
  term: termCard,
};

export function keyCard(key: string, { description, isOptional, values, item }: Outline): Card | undefined {
  const allowed = values ?? item?.values;
  if (!description && !allowed) return undefined;
  return {
    title: isOptional ? key : `${key} (required)`,
    lines: [description, allowed && `Values: ${listOf(allowed, 'or')}.`],
  };
}

async function workCard(workspace: Workspace, key: string): Promise<Card | undefined> {
  const item = workItem(workspace, key);
  const patience = delay(HISTORY_WAIT_MS, undefined, { ref: false });
  const [commits] = await Promise.all([
    Promise.race([commitsForWork(workspace, key).catch(() => []), patience]),
    Promise.race([workspace.lookups.settle(() => proofOfWork(workspace, key)), patience]),
  ]);
  const assessment = proofOfWork(workspace, key);
  const lists = {
    Gaps: assessment?.proof === 'pending' ? [] : (assessment?.gaps.map(messageOf) ?? []),
    'Acceptance criteria': item?.acceptance ?? [],
    'Depends on': item?.dependsOn.map((id) => workLine(workspace, id)) ?? [],
    Sessions: sessionsForWork(workspace, key).map(sessionLine),
    Evidence: packsForWork(workspace, key).map(({ id, title }) => joined(id, title !== id && title)),
    Decisions: decisionsForWork(workspace, key).map(({ title, date }) => joined(title, date)),
    'Latest commits': commits?.map(({ hash, subject, author, date }) =>
      joined(hash.slice(0, 7), subject, author, date.slice(0, 10)),
    ) ?? ['The history is still being read.'],
  };
  if (item) {
    const { id, title, kind, reason, phase, parent } = item;
    const status = overallStatus(workspace, item);
    const state = joined(
      kind !== 'other' && kind.replace('_', ' '),
      reason ? `${status}: ${reason}` : status,
      phase,
      item.source !== 'forge' && `kept by ${item.source}`,
    );
    return {
      title: joined(id, title),
      lines: [
        state,
        scoreLine(workspace, id),
        assessment && `Assay Gate: ${proofLine(assessment)}`,
        parent && `Parent: ${workLine(workspace, parent)}`,
      ],
      lists,
    };
  }
  // A tracker's key is in no plan, and may still have commits.
  return commits?.length ? { title: key, lines: ['Not in the plan.'], lists } : undefined;
}

function sessionCard(workspace: Workspace, folder: string): Card | undefined {
  const session = sessionAt(workspace, folder);
  if (!session) return undefined;
  const { id, title, actor, discipline, state, startedAt, endedAt, handoff } = session;
  const parent = parentSession(workspace, session);
  return {
    title: joined(id, title !== id && title),
    lines: [
      joined('session', state, actor, discipline?.toLowerCase() !== actor.toLowerCase() && discipline),
      joined(startedAt && `Started ${startedAt}`, endedAt && `Ended ${endedAt}`),
      parent && `Parent: ${sessionLine(parent)}`,
      handoff && `Handoff: ${joined(handoff.recommendation, handoff.summary)}`,
    ],
    lists: {
      'Work items': session.workItems.map((work) => workLine(workspace, work)),
      'Open concerns': handoff?.concerns.map(({ severity, text }) => joined(severity, text)) ?? [],
      'Followed by': childSessions(workspace, session).map(sessionLine),
    },
  };
}

function requestCard(workspace: Workspace, id: string): Card | undefined {
  const found = request(workspace, id);
  if (!found) return undefined;
  return {
    title: joined(id, found.title !== id && found.title),
    lines: [joined('request', found.status, found.recordedAt)],
    lists: {
      'Work items': found.workItems.map((work) => workLine(workspace, work)),
      Sessions: found.sessionIds,
    },
  };
}

function controlCard(workspace: Workspace, id: string): Card | undefined {
  const control = controlWithId(workspace, id);
  if (!control) return undefined;
  const { title, layer, summary, appliesWhen, evidenceObligations } = control;
  return {
    title: joined(id, title !== id && title),
    lines: [
      joined('control', layer !== undefined && `layer ${layer}`),
      summary,
      appliesWhen && `Applies when: ${appliesWhen}`,
    ],
    lists: { 'Evidence required': evidenceObligations },
  };
}

function workLine(workspace: Workspace, id: string): string {
  const item = workItem(workspace, id);
  return joined(id, item?.title, item && overallStatus(workspace, item));
}

function sessionLine({ id, actor, state, handoff }: Session): string {
  return joined(id, actor, state, handoff?.recommendation);
}
