import { expect, test } from 'vitest';
import { makeDemo } from '../../../scripts/demo/make-demo';
import { Repository } from '../../support/repository';
import { openWorkbench } from '../support/workbench';

const MARKUP = '<img src=x onerror=alert(1)> <b>stays</b> text';

test('the dashboard leads from a figure to its commits and their work', async () => {
  const repository = new Repository();
  makeDemo(repository.root);
  const workbench = await openWorkbench(repository.root, {
    page: { viewport: { width: 1500, height: 950 } },
  });
  const page = workbench.webview();
  const figure = (label: string) => page.locator(`[data-key="total ${label}"] strong`).innerText();
  const sheet = page.getByRole('dialog');
  const chartPixels = () =>
    page.locator('canvas').evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());

  await workbench.openDashboard();
  await expect.poll(() => figure('Commits')).toBe(repository.git(['rev-list', '--count', 'HEAD']));
  await workbench.screenshot('dashboard-dark');
  for (const theme of ['high-contrast', 'light'] as const) {
    const before = await chartPixels();
    await workbench.setTheme(theme);
    await expect.poll(async () => (await chartPixels()) === before).toBe(false);
    await workbench.screenshot(`dashboard-${theme}`);
  }

  // A new commit shows up unasked, and the keyboard alone reaches it.
  const unclassified = Number(await figure('Unclassified'));
  const now = new Date().toISOString();
  repository.write('notes.txt', 'One more.\n');
  repository.commit(MARKUP, { GIT_AUTHOR_DATE: now, GIT_COMMITTER_DATE: now });
  await expect.poll(() => figure('Unclassified')).toBe(String(unclassified + 1));
  await page.getByRole('button', { name: 'Show as table' }).focus();
  await workbench.press('Tab', 'End', 'Enter');
  await sheet.getByRole('button', { name: MARKUP }).waitFor();
  expect(await sheet.locator('img, b').count()).toBe(0);
  await workbench.screenshot('dashboard-commits');
  await workbench.press('Escape');
  await page.locator('canvas:focus').waitFor();
  await workbench.press('Shift+Tab', 'Enter');
  await page.getByRole('region', { name: 'Activity' }).getByRole('table').waitFor();

  await page.getByRole('button', { name: 'Copy standup' }).click();
  await expect
    .poll(() => workbench.page.evaluate('navigator.clipboard.readText()'))
    .toMatch(/^# Standup[^]*M1E2S1T2/);

  await page.getByLabel('Scope').selectOption('code');
  await expect.poll(() => figure('Commits')).toBe('4');
  await page.getByRole('button', { name: 'M1E1S1T2 Split evenly: 1 commit' }).click();
  await sheet.getByRole('button', { name: 'split a bill evenly' }).click();
  await expect.poll(() => workbench.activeTab.innerText()).toContain('split a bill evenly');

  // The filters outlive the panel.
  await workbench.runCommand('View: Close All Editors');
  await workbench.runCommand('Versona: Open Dashboard');
  await expect.poll(() => figure('Commits')).toBe('4');
  await page.getByRole('button', { name: 'M1E2S1T1', exact: true }).click();
  await expect.poll(() => workbench.editor.currentLine()).toContain('| M1E2S1T1');
  await workbench.screenshot('dashboard-beside');
});
