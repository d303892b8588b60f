import { inject, onTestFinished } from 'vitest';
import { launchBrowser } from '../../../scripts/editor/browser';
import { Workbench, type WorkbenchOptions } from '../../../scripts/editor/workbench';

export type { Workbench };

/** Opens a folder with the packaged extension. The window closes when the test ends, after a screenshot if it failed. */
export async function openWorkbench(folder: string, options?: WorkbenchOptions) {
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const workbench = await Workbench.open(browser, inject('editor'), folder, options);
  onTestFinished(async ({ task }) => {
    if (task.result?.state === 'fail') await workbench.screenshot(`failed-${task.name}`);
    await workbench.close();
  });
  return workbench;
}
