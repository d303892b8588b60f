import type { Dashboard, UnitColumn } from '../../../server/src/protocol';
import { button, type Child, element } from '../shared/dom';
import type { Actions } from './actions';
import { dayName } from './format';
import { countLink, empty, pager, swatch, table, workLink, workTitle } from './parts';

const COLUMNS: readonly { column: UnitColumn; label: string; startsDescending: boolean }[] = [
  { column: 'id', label: 'Work unit', startsDescending: false },
  { column: 'status', label: 'Status', startsDescending: false },
  { column: 'commits', label: 'Commits', startsDescending: true },
  { column: 'last', label: 'Latest', startsDescending: true },
];

export function unitTable({ units, order, totals }: Dashboard, actions: Actions): Child[] {
  if (totals.units === 0) return [empty('No commit here names a work item.')];
  if (units.total === 0) return [empty('No work unit matches the search.')];
  const headings = COLUMNS.map(({ column, label, startsDescending }) => {
    const isSorted = column === order.column;
    const direction = order.isDescending ? 'descending' : 'ascending';
    const isDescending = isSorted ? !order.isDescending : startsDescending;
    const sort = (): void => actions.ask({ order: { column, isDescending }, unitPage: 0 });
    const control = button({ 'data-key': `sort ${column}` }, sort, label);
    return element('th', { scope: 'col', 'aria-sort': isSorted ? direction : undefined }, control);
  });
  const rows = units.rows.map((unit) => [
    element(
      'div',
      { class: 'heading' },
      workLink(actions, unit, 'unit'),
      element('span', { class: 'title', title: unit.title }, unit.title),
    ),
    element(
      'span',
      {},
      swatch(unit.status ?? 'unplanned'),
      unit.status?.replace('-', ' ') ?? 'not in the plan',
    ),
    countLink(actions, unit.commits, workTitle(unit), { unit: unit.id }),
    element('span', { class: 'muted' }, dayName(unit.last)),
  ]);
  return [table(headings, rows), pager('work units', units, (unitPage) => actions.ask({ unitPage }))];
}
