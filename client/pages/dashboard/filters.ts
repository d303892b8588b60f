import type { Dashboard } from '../../../server/src/protocol';
import { element } from '../shared/dom';
import type { Actions } from './actions';

type Name = keyof Dashboard['filters'];
const LABELS: Readonly<Record<Name, string>> = {
  window: 'Window',
  scope: 'Scope',
  contributor: 'Contributor',
};

/** The lists stay in place, so that a refresh does not close one that is open. */
export class Filters {
  readonly element = element('div', { class: 'filters' });
  private readonly lists: { name: Name; list: HTMLSelectElement; shown?: string }[];

  constructor(actions: Actions) {
    this.lists = (Object.keys(LABELS) as Name[]).map((name) => {
      const list = element('select', { id: name });
      list.addEventListener('change', () => actions.ask({ [name]: list.value, unitPage: 0, epicPage: 0 }));
      this.element.append(
        element('div', {}, element('label', { class: 'muted', for: name }, LABELS[name]), list),
      );
      return { name, list };
    });
  }

  show(filters: Dashboard['filters']): void {
    for (const entry of this.lists) {
      const { value, options } = filters[entry.name];
      const shown = JSON.stringify(options);
      if (shown !== entry.shown)
        entry.list.replaceChildren(...options.map((option) => new Option(option.label, option.value)));
      entry.shown = shown;
      entry.list.value = value;
    }
  }
}
