/** Small pieces that several sections use. */
import type { CommitSelection, Page, WorkName } from '../../../server/src/protocol';
import { button, type Child, element } from '../shared/dom';
import type { Actions } from './actions';
import { commitCount, figure } from './format';

export function card(name: string, title: string, aside: Child, ...content: Child[]): HTMLElement {
  const heading = element('header', {}, element('h2', {}, title), aside);
  return element('section', { class: `card ${name}`, 'aria-label': title }, heading, ...content);
}

export function swatch(kind: string): HTMLElement {
  return element('span', { class: `swatch ${kind}`, 'aria-hidden': 'true' });
}

export function empty(text: string): HTMLElement {
  return element('p', { class: 'empty muted' }, text);
}

/** A number that opens the commits behind it. */
export function countLink(
  actions: Actions,
  amount: number,
  title: string,
  selection: CommitSelection,
  text = figure(amount),
): HTMLElement {
  if (amount === 0) return element('span', { class: 'muted' }, text);
  const attributes = {
    class: 'link count',
    'data-key': JSON.stringify(selection),
    'aria-label': `${title}: ${commitCount(amount)}`,
  };
  return button(attributes, () => actions.showCommits(title, selection), text);
}

export function workLink(actions: Actions, { id, title, status }: WorkName, place: string): HTMLElement {
  if (!status) return element('span', { class: 'id' }, id);
  const attributes = { class: 'link id', 'data-key': `${place} ${id}`, title: `Open ${id} ${title}` };
  return button(attributes, () => actions.navigate({ type: 'openWork', id }), id);
}

export function workTitle({ id, title }: WorkName): string {
  return `${id} ${title}`.trim();
}

/** Parts of a whole, side by side. The figures are always given in words beside it. */
export function meter(total: number, parts: Readonly<Record<string, number>>): HTMLElement {
  const segments = Object.entries(parts)
    .filter(([, amount]) => amount > 0)
    .map(([kind, amount]) => {
      const segment = element('span', { class: kind });
      segment.style.width = `${(100 * amount) / total}%`;
      return segment;
    });
  return element('span', { class: 'meter', 'aria-hidden': 'true' }, ...segments);
}

export function pager(
  name: string,
  { index, size, total }: Page<unknown>,
  turnTo: (index: number) => void,
): Child {
  if (total <= size) return undefined;
  const turn = (label: string, to: number): HTMLElement => {
    const exists = to >= 0 && to * size < total;
    // A disabled button would drop the keyboard's place on the last page.
    const attributes = { class: 'action', 'data-key': `${name} ${label}`, 'aria-disabled': String(!exists) };
    return button(
      attributes,
      () => {
        if (exists) turnTo(to);
      },
      label,
    );
  };
  const range = `${figure(index * size + 1)}–${figure(Math.min(total, (index + 1) * size))} of ${figure(total)}`;
  return element(
    'nav',
    { class: 'pager', 'aria-label': `Pages of ${name}` },
    element('span', { class: 'muted' }, range),
    turn('Previous', index - 1),
    turn('Next', index + 1),
  );
}

export function table(headings: readonly HTMLElement[], rows: readonly (readonly Child[])[]): HTMLElement {
  const body = rows.map((cells) => element('tr', {}, ...cells.map((cell) => element('td', {}, cell))));
  return element(
    'table',
    {},
    element('thead', {}, element('tr', {}, ...headings)),
    element('tbody', {}, ...body),
  );
}
