import type { CommitSelection, Dashboard, DashboardQuery } from '../../../server/src/protocol';
import type { FromDashboard, ToDashboard } from '../../src/dashboard/messages';
import type { Navigation } from '../../src/webview/messages';
import { Bridge } from '../shared/bridge';
import { button, element, fill } from '../shared/dom';
import type { Actions } from './actions';
import { ActivityCard } from './activity';
import { CommitSheet } from './commits';
import { epicList } from './epics';
import { Filters } from './filters';
import { periodName } from './format';
import { card } from './parts';
import { Progress } from './progress';
import { totalTiles } from './totals';
import { unitTable } from './units';

const FOOTNOTE = 'Commits show where work happened. They do not measure time, effort or people.';

class DashboardPage implements Actions {
  private readonly bridge = new Bridge<FromDashboard, ToDashboard>();
  private readonly title = element('h1', {}, 'Dashboard');
  private readonly period = element('p', { class: 'muted' });
  private readonly filters = new Filters(this);
  private readonly progress = new Progress((type) => this.bridge.send({ type }));
  private readonly notices = element('div', { class: 'notices', role: 'status' });
  private readonly totals = element('section', { class: 'totals', 'aria-label': 'Totals' });
  private readonly activity = new ActivityCard(this);
  private readonly epics = element('div');
  private readonly search = element('input', {
    type: 'search',
    placeholder: 'Find by id or title',
    'aria-label': 'Find a work unit',
  });
  private readonly units = element('div');
  private readonly sheet = new CommitSheet(this, () => this.bridge.send({ type: 'closeCommits' }));
  private readonly content = element(
    'main',
    { hidden: '' },
    this.totals,
    this.activity.element,
    card(
      'epics',
      'Progress by epic',
      element('span', { class: 'muted' }, 'As the plan stands now'),
      this.epics,
    ),
    card('units', 'Work units', this.search, this.units),
    element('p', { class: 'footnote muted' }, FOOTNOTE),
  );
  private shown?: string;

  start(): void {
    const standup = button(
      { class: 'action primary', title: 'Copy the standup as Markdown' },
      () => this.bridge.send({ type: 'copyStandup' }),
      'Copy standup',
    );
    const header = element(
      'header',
      {},
      element('div', { class: 'name' }, this.title, this.period),
      this.filters.element,
      standup,
    );
    document.body.append(header, this.notices, this.content, this.progress.element, this.sheet.element);
    this.search.addEventListener('input', () => this.ask({ search: this.search.value, unitPage: 0 }));
    this.bridge.listen((message) => this.receive(message));
    this.bridge.send({ type: 'ready' });
  }

  ask(change: DashboardQuery): void {
    this.bridge.send({ type: 'query', change });
  }

  showCommits(title: string, selection: CommitSelection): void {
    this.sheet.open(title);
    this.ask({ selection, commitPage: 0 });
  }

  navigate(target: Navigation): void {
    this.bridge.navigate(target);
  }

  private receive(message: ToDashboard): void {
    if (message.type === 'loading') {
      this.progress.start();
      return;
    }
    if (message.type === 'stopped') {
      this.progress.stop(message.reason);
      this.sheet.element.close();
      return;
    }
    this.progress.stop();
    // A page that was moved to another window starts afresh, while its query lives on.
    if (this.shown === undefined) this.search.value = message.query.search ?? '';
    const { commits, ...data } = message.data;
    if (commits) this.sheet.show(commits);
    this.show(data);
  }

  private show(data: Dashboard): void {
    // Most changes to a repository change no figure, and should not disturb a reader.
    const shown = JSON.stringify(data);
    if (shown === this.shown) return;
    this.shown = shown;
    this.content.hidden = false;
    this.title.textContent = data.name;
    this.period.textContent = periodName(data.period);
    this.filters.show(data.filters);
    fill(this.notices, ...data.notices.map((notice) => element('p', {}, notice)));
    fill(this.totals, ...totalTiles(data, this));
    this.activity.show(data);
    fill(this.epics, ...epicList(data, this));
    fill(this.units, ...unitTable(data, this));
  }
}

new DashboardPage().start();
