import type { Locator, Page } from 'playwright-core';

/** The palette, and every quick pick and input box. */
export class QuickInput {
  readonly widget: Locator;
  readonly field: Locator;
  readonly rows: Locator;
  /** An input box's prompt, or its complaint about the value. */
  readonly message: Locator;

  constructor(private readonly page: Page) {
    this.widget = page.locator('.quick-input-widget');
    this.field = this.widget.locator('.quick-input-box input');
    this.rows = this.widget.locator('.quick-input-list .monaco-list-row');
    this.message = this.widget.locator('.quick-input-message');
  }

  /** Waits for the step whose title, prompt or placeholder holds the text. Steps share one widget, so wait before typing. */
  async step(text: string | RegExp): Promise<this> {
    const heading = this.widget.locator('.quick-input-title, .quick-input-message').filter({ hasText: text });
    await heading.or(this.widget.getByPlaceholder(text)).filter({ visible: true }).first().waitFor();
    return this;
  }

  /** The rows whose label, description or detail holds the text. */
  row(text: string | RegExp): Locator {
    return this.rows.filter({ hasText: text });
  }

  /** The rows with exactly this label. */
  rowLabelled(label: string | RegExp): Locator {
    return this.rows.filter({ has: this.page.locator('.label-name').getByText(label, { exact: true }) });
  }

  /** Filters by the text and clicks the first row that holds it. In a list of check boxes that ticks it. */
  async pick(text: string): Promise<void> {
    await this.field.fill(text);
    await this.choose(this.row(text));
  }

  /** A list is redrawn as its filter takes effect, and loses a click whose halves fall either side of that. */
  async choose(rows: Locator, limit?: { timeout: number }): Promise<void> {
    await rows
      .filter({ visible: true })
      .locator('.label-name')
      .first()
      .dispatchEvent('click', { detail: 1 }, limit);
  }

  /** Ticks each row, then accepts. */
  async pickMany(...texts: string[]): Promise<void> {
    for (const text of texts) await this.pick(text);
    await this.accept();
  }

  async enter(text: string): Promise<void> {
    await this.field.fill(text);
    await this.accept();
  }

  async accept(): Promise<void> {
    await this.field.press('Enter');
  }

  async cancel(): Promise<void> {
    await this.field.press('Escape');
    await this.widget.waitFor({ state: 'hidden' });
  }
}
