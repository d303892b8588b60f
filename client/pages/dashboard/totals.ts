import type { CommitSelection, Dashboard } from '../../../server/src/protocol';
import { button, type Child, element } from '../shared/dom';
import type { Actions } from './actions';
import { figure, percent } from './format';
import { meter, swatch } from './parts';

export function totalTiles({ totals }: Dashboard, actions: Actions): HTMLElement[] {
  const { linked, unclassified, units } = totals;
  const all = linked + unclassified;
  const tile = (
    label: string,
    amount: number,
    title: string,
    selection: CommitSelection,
    note: Child,
    mark?: Child,
  ): HTMLElement =>
    button(
      { class: 'card tile', 'data-key': `total ${label}` },
      () => actions.showCommits(title, selection),
      element('span', { class: 'label' }, mark, label),
      element('strong', {}, figure(amount)),
      element('span', { class: 'note muted' }, note),
    );
  return [
    tile('Commits', all, 'All commits', {}, meter(all, { linked, unclassified })),
    tile(
      'Linked',
      linked,
      'Linked commits',
      { linkage: 'linked' },
      `${percent(linked, all)} name a work item`,
      swatch('linked'),
    ),
    tile(
      'Unclassified',
      unclassified,
      'Unclassified commits',
      { linkage: 'unclassified' },
      `${percent(unclassified, all)} name none`,
      swatch('unclassified'),
    ),
    tile('Work units', units, 'Commits of all work units', { linkage: 'linked' }, 'named by these commits'),
  ];
}
