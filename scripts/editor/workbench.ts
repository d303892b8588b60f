import path from 'node:path';
import type { Browser, BrowserContextOptions, FrameLocator, Locator, Page } from 'playwright-core';
import { RESULTS } from '../project';
import { newPage, PATIENCE } from './browser';
import { writeUserSettings, type EditorAddress } from './code-server';
import { QuickInput } from './quick-input';
import { QUIET_SETTINGS, THEMES, type Theme } from './settings';
import { TextEditor } from './text-editor';
import { TreeView } from './tree-view';

const ATTEMPT_MS = 3000;

export interface WorkbenchOptions {
  theme?: Theme;
  /** Opens the folder untrusted, in Restricted Mode. */
  restricted?: boolean;
  settings?: Record<string, unknown>;
  page?: BrowserContextOptions;
}

/** One window of the real editor, driven by keyboard and mouse. Every step waits for a condition, never for a time. */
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
    await this.quickAccess(`>${title}`, title);
  }

  /** Opens a file by its path from the root. */
  async openFile(file: string, line?: number): Promise<void> {
    await this.quickAccess(file, path.posix.basename(file));
    await this.page
      .locator(`.editor-instance > .monaco-editor.focused[data-uri$="/${encodeURI(file)}"]`)
      .waitFor();
    if (line) await this.goToLine(line);
  }

  async goToLine(line: number, column = 1): Promise<void> {
    await this.quickAccess(`:${line}:${column}`, new RegExp(`^Go to line ${line}\\b`));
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
    if ((await tab.getAttribute('aria-selected')) !== 'true') await tab.click();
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

  /** Rests the pointer on something, and gives the text of its tooltip. */
  async hoverOver(target: Locator): Promise<string> {
    const loaded = this.hover.filter({ hasText: /\S/, hasNotText: 'Loading...' }).first();
    await this.repeatUntilVisible(loaded, async () => {
      await this.page.mouse.move(0, 0);
      // Forced, because an underline lies beneath the text that takes the pointer.
      await target.hover({ force: true });
    });
    return loaded.innerText();
  }

  /** Right-clicks something, and picks from its menu. */
  async pickFromMenu(target: Locator, label: string): Promise<void> {
    await target.click({ button: 'right' });
    // A menu ignores the mouse for a moment after it opens, but not the keyboard.
    await this.page.getByRole('menuitem', { name: label }).hover();
    await this.press('Enter');
  }

  /** The content of the visible webview. */
  webview(): FrameLocator {
    return this.page.frameLocator('iframe.webview.ready:visible').frameLocator('iframe#active-frame');
  }

  async setTheme(theme: Theme): Promise<void> {
    await this.runCommand('Preferences: Color Theme');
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

  /** The palette lists what exists when it opens, so it is reopened until a late extension's entry is there. */
  private async quickAccess(query: string, label: string | RegExp): Promise<void> {
    const row = this.quickInput.rowLabelled(label).first();
    await this.repeatUntilVisible(row, async () => {
      await this.press('F1');
      await this.quickInput.field.fill(query, { timeout: ATTEMPT_MS });
    });
    await row.click();
  }

  private async repeatUntilVisible(result: Locator, action: () => Promise<void>): Promise<void> {
    const deadline = Date.now() + PATIENCE;
    for (let timeout = ATTEMPT_MS; ; timeout *= 1.5) {
      try {
        await action();
        await result.waitFor({ timeout });
        return;
      } catch (error) {
        if (Date.now() > deadline) throw error;
      }
    }
  }
}

async function boxOf(target: Locator): Promise<Record<'x' | 'y' | 'width', number>> {
  const box = await target.boundingBox();
  if (!box) throw new Error('What was to be resized is not on screen.');
  return box;
}
