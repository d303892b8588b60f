import { setTimeout as delay } from 'node:timers/promises';
import type { Locator, Page } from 'playwright-core';
import { PATIENCE } from './browser';
import type { PageElement } from './page-types';
import { repeat } from './repeat';

/** The editor gathers a tree's changes for 200 ms before it shows them. */
const STILL_MS = 400;
const BUSY = /checking…|monaco-progress-container[^"]* active/;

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
    const rows = await this.items.evaluateAll((elements: PageElement[]) =>
      elements.map((row) => ({ index: Number(row.dataset.index), text: row.innerText })),
    );
    return rows.sort((a, b) => a.index - b.index).map(({ text }) => text.replace(/\s+/g, ' ').trim());
  }

  /**
   * Waits until the row is there, no proof is being checked, and the tree has stopped moving. During a refresh the
   * editor loses a click, hands its command no row, or closes a row that was just opened. A change that is yet to
   * begin cannot be seen from here, so first wait for the last row or word that it brings.
   */
  async settled(text: string | RegExp): Promise<Locator> {
    const row = this.item(text);
    await row.waitFor();
    const deadline = Date.now() + PATIENCE;
    for (let before = await this.pane.innerHTML(); Date.now() < deadline;) {
      await delay(STILL_MS);
      const now = await this.pane.innerHTML();
      if (now === before && !BUSY.test(now)) return row;
      before = now;
    }
    throw new Error(`The tree did not settle around ${String(text)}.`);
  }

  async click(text: string | RegExp): Promise<void> {
    await (await this.settled(text)).click();
  }

  /** Clicks one of the buttons that a row shows under the pointer. */
  async press(text: string | RegExp, button: string): Promise<void> {
    const row = await this.settled(text);
    await row.hover();
    await row.getByRole('button', { name: button }).click();
  }

  /** Leaves alone a row that is already open. */
  async expand(text: string | RegExp): Promise<void> {
    const row = await this.settled(text);
    await repeat(async (limit) => {
      if ((await row.getAttribute('aria-expanded', limit)) !== 'true')
        await row.locator('.monaco-tl-twistie').click(limit);
      await row.and(this.pane.locator('[aria-expanded="true"]')).waitFor(limit);
    });
  }
}
