/** What waits for a session in the Sessions view: requests, and the reviews that routing called for. */
import { knownDiscipline } from '../../artifacts/review/disciplines';
import { routingDecisions } from '../../artifacts/session/routing-decision';
import { folderSafe } from '../../operations/session/names';
import { excerpt } from '../../text/wording';
import { type Request, requests } from '../../workspace/requests';
import { childSessions, type Session } from '../../workspace/sessions';
import type { Root } from '../root';
import { group, type Item, joined, tooltip } from './item';

export function waitingRequests(root: Root): Item[] {
  const waiting = requests(root.workspace).filter(({ status }) => status === 'open' || status === 'routed');
  const heading = { key: 'requests', label: 'Waiting requests', icon: 'inbox', isExpanded: true };
  return group(heading, waiting, (request) => requestItem(root, request));
}

/** The recommended disciplines that no child of the session has taken up. */
export function routeItems(root: Root, session: Session): Item[] {
  const { workspace } = root;
  if (session.state === 'closed') return [];
  const spelled = (name: string): string => knownDiscipline(name) ?? name;
  const taken = childSessions(workspace, session).map(({ discipline, actor }) =>
    spelled(discipline ?? actor),
  );
  const routes = workspace.facts.get(routingDecisions, session.folder).at(-1)?.routes ?? [];
  return routes.flatMap(({ at, discipline, priority, rationale }) => {
    if (!discipline || priority === 'not_recommended' || taken.includes(spelled(discipline))) return [];
    const look: Item['look'] = () => ({
      label: excerpt(discipline),
      description: `${priority ?? 'optional'} review`,
      tooltip: tooltip(discipline, { Why: rationale }),
      icon: { id: 'person-add' },
      location: root.locationOf(at),
      tags: ['route'],
      input: { actor: folderSafe(discipline), discipline, parent: session.folder },
    });
    return { key: `route:${discipline}`, look };
  });
}

function requestItem(root: Root, { id, title, status, workItems, recordedAt, at }: Request): Item {
  return {
    key: `request:${id}`,
    look: () => ({
      label: excerpt(title),
      description: joined(workItems.join(', '), status, title !== id && id),
      tooltip: tooltip(title, {
        Id: id,
        Status: status,
        'Work items': workItems.join(', '),
        Recorded: recordedAt,
      }),
      icon: { id: 'mail', color: 'charts.yellow' },
      location: root.locationOf(at),
      tags: ['request', status],
      input: { request: id },
      copyText: id,
    }),
  };
}
