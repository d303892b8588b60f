/** `npm run screenshots [-- NAME…]`: takes the pictures in media/ from the real editor, on the demo. */
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { makeDemo } from './demo/make-demo';
import { launchBrowser } from './editor/browser';
import { startCodeServer } from './editor/code-server';
import { Workbench, type WorkbenchOptions } from './editor/workbench';
import { PROJECT, runScript, VSIX } from './project';

/** Each shot arranges a new window on a fresh demo, and becomes media/NAME.png. */
const SHOTS: Record<string, (workbench: Workbench) => Promise<void>> = {
  async screenshot(workbench) {
    await workbench.openFile('forge/charge.md');
    // Scrolls the front matter away, which leaves room for the hover above the Problems panel.
    await workbench.press(...Array<string>(6).fill('Control+ArrowDown'));
    await workbench.showContainer('Versona');
    await workbench.resizeSideBar(540);
    await workbench.resizeView('Sparks', 175);
    await workbench.resizeView('Evidence Packs', 615);
    await workbench.view('Sparks').expand(/M1E2S1T1.*proof stale/);
    await workbench.view('Evidence Packs').expand(/M1E1S1.*proven/);
    await workbench.statusBarItem.waitFor();
    await workbench.runCommand('Problems: Focus on Problems View');
    await workbench.page.locator('.markers-panel').getByText('its proof is stale').waitFor();
    await workbench.hoverOver(workbench.editor.squiggles('warning').first(), 'its proof is stale');
  },
  async dashboard(workbench) {
    await workbench.page.setViewportSize({ width: 1360, height: 1010 });
    await workbench.statusBarItem.click();
    await workbench.webview().getByRole('table').waitFor();
    await workbench.runCommand('View: Toggle Primary Side Bar Visibility');
    await workbench.page.locator('.part.sidebar').waitFor({ state: 'hidden' });
    await workbench
      .webview()
      .locator('canvas')
      .hover({ position: { x: 727, y: 90 } });
  },
};

const WINDOW: WorkbenchOptions = {
  page: { viewport: { width: 1360, height: 830 }, deviceScaleFactor: 1.5 },
  settings: {
    'editor.hover.above': false,
    'editor.stickyScroll.enabled': false,
    'breadcrumbs.enabled': false,
  },
};

async function main(names: string[]): Promise<void> {
  const unknown = names.find((name) => !(name in SHOTS));
  if (unknown) throw new Error(`No shot is named ${unknown}. There are: ${Object.keys(SHOTS).join(', ')}.`);
  if (!runScript('build') || !runScript('package')) throw new Error('No screenshot was taken.');
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'versona-shots-'));
  const server = await startCodeServer({ vsix: VSIX });
  const browser = await launchBrowser();
  try {
    for (const [name, arrange] of Object.entries(SHOTS)) {
      if (names.length > 0 && !names.includes(name)) continue;
      const demo = path.join(scratch, name, 'tally');
      makeDemo(demo);
      const workbench = await Workbench.open(browser, server, demo, WINDOW);
      await arrange(workbench).catch(async (error: unknown) => {
        await workbench.screenshot(`failed-${name}`);
        throw error;
      });
      await workbench.page.screenshot({ path: path.join(PROJECT, 'media', `${name}.png`) });
      await workbench.close();
      console.log(`Wrote media/${name}.png`);
    }
  } finally {
    await browser.close();
    await server.stop();
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}

main(process.argv.slice(2)).catch((error: unknown) => {
  console.error(error);
  process.exit(1);
});
