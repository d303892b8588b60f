import type { CommitRow, Page } from '../../../server/src/protocol';
import { button, element, fill, focusedKey, focusOn } from '../shared/dom';
import type { Actions } from './actions';
import { commitCount, dayName } from './format';
import { empty, pager, swatch, workLink } from './parts';

const SHORT_HASH_LENGTH = 7;

/** The commits behind a number, in a sheet over the page. */
export class CommitSheet {
  readonly element = element('dialog', { 'aria-labelledby': 'sheet-title' });
  private readonly title = element('h2', { id: 'sheet-title' });
  private readonly count = element('p', { class: 'muted', role: 'status' });
  private readonly list = element('ul');
  private readonly footer = element('footer');
  private opener?: string;
  private pageIndex = 0;
  private shown?: string;

  constructor(
    private readonly actions: Actions,
    onClose: () => void,
  ) {
    const close = button({ class: 'action' }, () => this.element.close(), 'Close');
    this.element.append(
      element('header', {}, element('div', {}, this.title, this.count), close),
      this.list,
      this.footer,
    );
    // A click on the backdrop has the dialog itself as its target.
    this.element.addEventListener('click', ({ target }) => {
      if (target === this.element) this.element.close();
    });
    this.element.addEventListener('close', () => {
      if (this.element.open) return;
      // The browser would return to the opener itself, had a refresh not replaced it.
      focusOn(this.opener, document.body);
      onClose();
    });
  }

  open(title: string): void {
    this.opener = focusedKey();
    this.shown = undefined;
    this.title.textContent = title;
    this.count.textContent = 'Reading…';
    fill(this.list);
    fill(this.footer);
    this.element.showModal();
  }

  show(commits: Page<CommitRow>): void {
    // Drawing the same list again would lose a click.
    if (JSON.stringify(commits) === this.shown) return;
    this.shown = JSON.stringify(commits);
    this.count.textContent = `${commitCount(commits.total)}, newest first`;
    fill(this.list, ...commits.rows.map((commit) => this.item(commit)));
    if (commits.index !== this.pageIndex) this.list.scrollTop = 0;
    this.pageIndex = commits.index;
    const pages = pager('commits', commits, (commitPage) => this.actions.ask({ commitPage }));
    fill(this.footer, commits.total === 0 ? empty('No commits match these filters.') : pages);
  }

  private item({ hash, subject, author, day, work }: CommitRow): HTMLElement {
    const show = (): void => this.actions.navigate({ type: 'openCommit', hash });
    return element(
      'li',
      {},
      button(
        { class: 'subject', 'data-key': hash, title: 'Show the changes' },
        show,
        subject || '(no subject)',
      ),
      element(
        'div',
        { class: 'legend muted' },
        element('span', { class: 'id' }, hash.slice(0, SHORT_HASH_LENGTH)),
        element('bdi', {}, author),
        element('span', {}, dayName(day)),
        ...work.map((name) => workLink(this.actions, name, hash)),
        work.length === 0 && element('span', {}, swatch('unclassified'), 'Unclassified'),
      ),
    );
  }
}
