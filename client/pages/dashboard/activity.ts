import type { Dashboard } from '../../../server/src/protocol';
import { button, element, fill } from '../shared/dom';
import type { Actions } from './actions';
import { ActivityChart } from './activity-chart';
import { periodName } from './format';
import { card, countLink, empty, swatch, table } from './parts';

/** Commits over time, as a chart or as a table of the same figures. */
export class ActivityCard {
  readonly element: HTMLElement;
  private readonly chart: ActivityChart;
  private readonly step = element('span');
  private readonly figures = element('div', { class: 'figures' });
  private readonly toggle = button({ class: 'link' }, () => this.switchView());
  private isTable = false;
  private isEmpty = false;

  constructor(private readonly actions: Actions) {
    this.chart = new ActivityChart(actions);
    const legend = element(
      'div',
      { class: 'legend muted' },
      this.step,
      element('span', {}, swatch('linked'), 'Linked'),
      element('span', {}, swatch('unclassified'), 'Unclassified'),
      this.toggle,
    );
    this.element = card('activity', 'Activity', legend, this.chart.element, this.figures);
  }

  show({ activity }: Dashboard): void {
    const rows = activity.bars
      .filter(({ linked, unclassified }) => linked + unclassified > 0)
      .map(({ since, until, ...tally }) => {
        const period = { since, until };
        const name = periodName(period);
        const counts = (['linked', 'unclassified'] as const).map((linkage) =>
          countLink(this.actions, tally[linkage], `${name}, ${linkage}`, { period, linkage }),
        );
        return [name, ...counts];
      });
    const headings = ['When', 'Linked', 'Unclassified'].map((name) => element('th', { scope: 'col' }, name));
    this.isEmpty = rows.length === 0;
    this.step.textContent = `Commits per ${activity.step}`;
    fill(this.figures, this.isEmpty ? empty('No commits match these filters.') : table(headings, rows));
    this.arrange();
    this.chart.show(activity);
  }

  private switchView(): void {
    this.isTable = !this.isTable;
    this.arrange();
  }

  private arrange(): void {
    this.toggle.textContent = this.isTable ? 'Show as chart' : 'Show as table';
    this.toggle.hidden = this.isEmpty;
    this.chart.element.hidden = this.isTable || this.isEmpty;
    this.figures.hidden = !this.isTable && !this.isEmpty;
  }
}
