import type { Locator, Page } from 'playwright-core';

/** A view of the side bar. Only the rows on screen exist in the page. */
export class TreeView {
  readonly pane: Locator;
  readonly header: Locator;
  readonly items: Locator;
  /** What an empty view says. */
  readonly welcome: Locator;

  constructor(page: Page, title: string) {
    const heading = page.locator('.pane-header .title').getByText(title, { exact: true });
    this.pane = page.locator('.pane').filter({ has: heading });
    this.header = this.pane.locator('.pane-header');
    this.items = this.pane.getByRole('treeitem');
    this.welcome = this.pane.locator('.welcome-view-content');
  }

  /** The first row whose label or description holds the text. */
  item(text: string | RegExp): Locator {
    return this.items.filter({ hasText: text }).first();
  }

  /** Each row's label and description, from the top. */
  async labels(): Promise<string[]> {
    const rows = await this.items.evaluateAll((elements: Row[]) =>
      elements.map((row) => ({ index: Number(row.dataset.index), text: row.innerText })),
    );
    return rows.sort((a, b) => a.index - b.index).map(({ text }) => text.replace(/\s+/g, ' ').trim());
  }

  /** Expands each row in turn, and leaves alone one that is already open. */
  async expand(...texts: (string | RegExp)[]): Promise<void> {
    for (const text of texts) await this.setExpanded(this.item(text), true);
  }

  async collapse(text: string | RegExp): Promise<void> {
    await this.setExpanded(this.item(text), false);
  }

  private async setExpanded(item: Locator, isExpanded: boolean): Promise<void> {
    const wanted = String(isExpanded);
    if ((await item.getAttribute('aria-expanded')) !== wanted)
      await item.locator('.monaco-tl-twistie').click();
    await item.and(this.pane.locator(`[aria-expanded="${wanted}"]`)).waitFor();
  }
}

interface Row {
  dataset: { index?: string };
  innerText: string;
}
