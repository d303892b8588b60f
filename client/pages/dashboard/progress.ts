import { button, element, fill } from '../shared/dom';

/** A read that ends sooner would only make the page flicker. */
const QUIET_MILLISECONDS = 500;

/** Says that the history is being read, or why it no longer is. */
export class Progress {
  readonly element = element('div', { class: 'progress', role: 'status' });
  private timer?: number;

  constructor(private readonly send: (type: 'cancel' | 'retry') => void) {}

  start(): void {
    this.timer ??= window.setTimeout(() => {
      const bar = element('progress', { 'aria-label': 'Reading the history' });
      fill(this.element, bar, element('span', {}, 'Reading the history…'), this.control('Cancel', 'cancel'));
    }, QUIET_MILLISECONDS);
  }

  stop(reason?: string): void {
    window.clearTimeout(this.timer);
    this.timer = undefined;
    if (reason === undefined) fill(this.element);
    else fill(this.element, element('span', {}, reason), this.control('Try again', 'retry'));
  }

  private control(label: string, type: 'cancel' | 'retry'): HTMLElement {
    return button({ class: 'action', 'data-key': 'progress' }, () => this.send(type), label);
  }
}
