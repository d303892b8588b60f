import path from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import type { Browser, BrowserContextOptions, FrameLocator, Locator, Page } from 'playwright-core';
import { RESULTS } from '../project';
import { newPage, PATIENCE } from './browser';
import { writeUserSettings, type EditorAddress } from './code-server';
import { QuickInput } from './quick-input';
import { clickToShow, repeat } from './repeat';
import { QUIET_SETTINGS, THEMES, type Theme } from './settings';
import { TextEditor } from './text-editor';
import { TreeView } from './tree-view';

const POLL_MS = 100;

export interface WorkbenchOptions {
  theme?: Theme;
  /** Opens the folder untrusted, in Restricted Mode. */
  restricted?: boolean;
  settings?: Record<string, unknown>;
  page?: BrowserContextOptions;
}

/** One window of the real editor, driven by keyboard and mouse. Every step waits for a condition. */
export class Workbench {
  readonly quickInput: QuickInput;
  /** The active text editor. */
  readonly editor: TextEditor;
  readonly commitBox: TextEditor;
  /** Versona's own item. */
  readonly statusBarItem: Locator;
  readonly hover: Locator;
  readonly suggestions: Locator;
  readonly notifications: Locator;
  readonly dialog: Locator;
  readonly activeTab: Locator;

  private constructor(readonly page: Page) {
    const activeGroup = page.locator('.editor-group-container.active');
    this.quickInput = new QuickInput(page);
    this.editor = new TextEditor(activeGroup.locator('.editor-instance > .monaco-editor'));
    this.commitBox = new TextEditor(page.locator('.scm-editor .monaco-editor').first());
    this.statusBarItem = page.locator('.statusbar-item[aria-label^="Versona"]');
    this.hover = page.locator('.monaco-hover:visible');
    this.suggestions = page.locator('.suggest-widget.visible .monaco-list-row');
    this.notifications = page.locator('.notification-list-item:visible');
    this.dialog = page.locator('.monaco-dialog-box');
    this.activeTab = activeGroup.locator('.tab.active');
  }

  static async open(
    browser: Browser,
    server: EditorAddress,
    folder: string,
    options: WorkbenchOptions = {},
  ): Promise<Workbench> {
    writeUserSettings(server.profile, {
      ...QUIET_SETTINGS,
      'workbench.colorTheme': THEMES[options.theme ?? 'dark'].name,
      'security.workspace.trust.enabled': options.restricted ?? false,
      ...options.settings,
    });
    const page = await newPage(browser, options.page);
    await page.goto(`${server.url}/?folder=${encodeURIComponent(folder)}`);
    await page.waitForFunction('performance.getEntriesByName("code/didStartWorkbench").length > 0');
    await page.locator(`.monaco-workbench.${THEMES[options.theme ?? 'dark'].className}`).waitFor();
    await page.locator('.explorer-folders-view').waitFor();
    return new Workbench(page);
  }

  /** Runs a command by its whole title in the palette, such as `Versona: Open Session`. */
  async runCommand(title: string): Promise<void> {
    await repeat((limit) => this.quickAccess(`>${title}`, title, limit));
  }

  /** Opens a file by its path from the root. */
  async openFile(file: string, line?: number): Promise<void> {
    const focused = `.editor-instance > .monaco-editor.focused[data-uri$="/${encodeURI(file)}"]`;
    await repeat(async (limit) => {
      await this.quickAccess(file, path.posix.basename(file), limit);
      await this.page.locator(focused).waitFor(limit);
    });
    if (line) await this.goToLine(line);
  }

  async goToLine(line: number, column = 1): Promise<void> {
    await repeat(async (limit) => {
      await this.quickAccess(`:${line}:${column}`, new RegExp(`^Go to line ${line}\\b`), limit);
      await this.editor.element.and(this.page.locator('.focused')).waitFor(limit);
    });
  }

  /** The status bar's items move as others appear. */
  async openDashboard(): Promise<void> {
    await clickToShow(this.statusBarItem, this.activeTab.filter({ hasText: 'Dashboard' }));
  }

  async type(text: string): Promise<void> {
    await this.page.keyboard.type(text);
  }

  /** Presses keys in turn, such as `press('End', 'ControlOrMeta+S')`. */
  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Shows a container of the activity bar, such as `Versona` or `Source Control`. */
  async showContainer(name: string): Promise<void> {
    const tab = this.page.locator('.activitybar').getByRole('tab', { name }).first();
    await clickToShow(tab, tab.and(this.page.locator('[aria-selected="true"]')));
  }

  view(title: string): TreeView {
    return new TreeView(this.page, title);
  }

  /** Drags the side bar's edge to a distance from the window's left. */
  async resizeSideBar(x: number): Promise<void> {
    const box = await boxOf(this.page.locator('.part.sidebar'));
    await this.drag([box.x + box.width, box.y + 10], [x, box.y + 10]);
  }

  /** Drags a view's top edge to a distance from the window's top. */
  async resizeView(title: string, y: number): Promise<void> {
    const box = await boxOf(this.view(title).pane);
    await this.drag([box.x + 10, box.y], [box.x + 10, y]);
  }

  /**
   * Rests the pointer on something, or on a word of the active editor, until a tooltip says what is expected: an
   * earlier one may still be open. Gives its whole text.
   */
  async hoverOver(target: Locator | string, expected: string | RegExp): Promise<string> {
    const loaded = this.hover.filter({ hasText: expected, hasNotText: 'Loading...' }).first();
    return repeat(async (limit) => {
      await this.page.mouse.move(0, 0);
      if (typeof target === 'string') await this.page.mouse.move(...(await this.editor.pointOf(target)));
      // Forced, because an underline lies beneath the text that takes the pointer.
      else await target.hover({ force: true, ...limit });
      await loaded.waitFor(limit);
      return loaded.innerText(limit);
    });
  }

  /** Right-clicks something, and picks from its menu. A menu closes when anything else takes the focus. */
  async pickFromMenu(target: Locator, label: string): Promise<void> {
    const menu = this.page.getByRole('menu');
    await repeat(async (limit) => {
      if (await menu.first().isVisible()) await this.press('Escape');
      await target.click({ button: 'right', ...limit });
      // A menu ignores the mouse for a moment after it opens, but not the keyboard.
      const item = menu.getByRole('menuitem', { name: label });
      await item.hover(limit);
      await item.press('Enter', limit);
    });
  }

  /** How many problems the status bar counts, of every severity. */
  async problems(): Promise<number> {
    const label = await this.page.locator('[id="status.problems"]').getAttribute('aria-label');
    return (label?.match(/\d+/g) ?? []).reduce((sum, count) => sum + Number(count), 0);
  }

  async untilProblems(isWanted: (count: number) => boolean): Promise<void> {
    const deadline = Date.now() + PATIENCE;
    for (let count = await this.problems(); !isWanted(count); count = await this.problems()) {
      if (Date.now() > deadline) throw new Error(`The editor still counts ${count} problems.`);
      await delay(POLL_MS);
    }
  }

  /** The content of the visible webview. */
  webview(): FrameLocator {
    return this.page.frameLocator('iframe.webview.ready:visible').frameLocator('iframe#active-frame');
  }

  async setTheme(theme: Theme): Promise<void> {
    await this.runCommand('Preferences: Color Theme');
    await this.quickInput.step('Select Color Theme');
    await this.quickInput.pick(THEMES[theme].label);
    await this.page.locator(`.monaco-workbench.${THEMES[theme].className}`).waitFor();
  }

  /** Writes test-results/NAME.png. */
  async screenshot(name: string): Promise<void> {
    await this.page.screenshot({ path: path.join(RESULTS, `${name.replace(/[^\w-]+/g, '-')}.png`) });
  }

  async close(): Promise<void> {
    // Leaving the page ends its extension host. After a dropped connection it would wait hours for a return.
    this.page.on('dialog', (dialog) => void dialog.accept());
    await this.page.goto('about:blank');
    await this.page.context().close();
  }

  private async drag(from: [number, number], to: [number, number]): Promise<void> {
    await this.page.mouse.move(...from);
    await this.page.mouse.down();
    await this.page.mouse.move(...to);
    await this.page.mouse.up();
  }

  /** To be repeated: the palette lists only what exists when it opens, and closes when an editor takes the focus. */
  private async quickAccess(
    query: string,
    label: string | RegExp,
    limit: { timeout: number },
  ): Promise<void> {
    await this.press('F1');
    await this.quickInput.field.fill(query, limit);
    await this.quickInput.choose(this.quickInput.rowLabelled(label), limit);
  }
}

async function boxOf(target: Locator): Promise<Record<'x' | 'y' | 'width', number>> {
  const box = await target.boundingBox();
  if (!box) throw new Error('What was to be resized is not on screen.');
  return box;
}
