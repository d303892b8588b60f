import type { Dashboard, EpicRow } from '../../../server/src/protocol';
import { type Child, element } from '../shared/dom';
import type { Actions } from './actions';
import { commitCount, figure } from './format';
import { countLink, empty, meter, pager, swatch, workLink, workTitle } from './parts';

export function epicList({ epics }: Dashboard, actions: Actions): Child[] {
  if (epics.total === 0) return [empty('The plan has no epics.')];
  return [
    element('ul', {}, ...epics.rows.map((epic) => epicItem(epic, actions))),
    pager('epics', epics, (epicPage) => actions.ask({ epicPage })),
  ];
}

function epicItem(epic: EpicRow, actions: Actions): HTMLElement {
  const { done, active, blocked, total } = epic.items;
  const part = (kind: string, text: string): HTMLElement => element('span', {}, swatch(kind), text);
  return element(
    'li',
    {},
    element(
      'div',
      { class: 'heading' },
      workLink(actions, epic, 'epic'),
      element('span', { class: 'title' }, epic.title),
      countLink(actions, epic.commits, workTitle(epic), { epic: epic.id }, commitCount(epic.commits)),
    ),
    meter(total, { done, 'in-progress': active, blocked }),
    element(
      'div',
      { class: 'legend muted' },
      part('done', `${figure(done)} of ${figure(total)} done`),
      active > 0 && part('in-progress', `${figure(active)} in progress`),
      blocked > 0 && part('blocked', `${figure(blocked)} blocked`),
    ),
  );
}
