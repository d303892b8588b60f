import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { Repository } from '../../support/repository';
import { openWorkbench } from '../support/workbench';

const daysAgo = (days: number) => new Date(Date.now() - days * 24 * 60 * 60 * 1000);

test('a shallow clone gives a report, a standup and an iteration, and says that they are partial', async () => {
  const origin = new Repository({
    'docs/requirements/WBS.md': '| Task ID | Task |\n|---|---|\n| M1E1S1T1 | Login |\n',
    'forge/versona.config.yaml': `cadence: { start: ${daysAgo(8).toLocaleDateString('sv')} }\n`,
  }).init();
  for (const days of [20, 5, 4, 0])
    origin.commit('Work on M1E1S1T1', { GIT_AUTHOR_DATE: daysAgo(days).toISOString() });
  const clone = new Repository();
  clone.git(['clone', '--quiet', '--depth=3', pathToFileURL(origin.root).href, '.']);
  const workbench = await openWorkbench(clone.root);
  const { quickInput } = workbench;
  await workbench.statusBarItem.waitFor();

  await workbench.runCommand('Versona: Copy Standup as Markdown');
  await expect
    .poll(() => workbench.page.evaluate('navigator.clipboard.readText()'))
    .toMatch(/^# Standup[^]*shallow clone[^]*M1E1S1T1/);

  await workbench.runCommand('Versona: Show Report');
  await quickInput.step('Which report?');
  await quickInput.pick('Sprint review');
  await quickInput.step('Which iteration?');
  await quickInput.pick('previous');
  await quickInput.step('In which format?');
  await quickInput.accept();
  await expect.poll(() => workbench.editor.currentLine()).toContain('# Sprint');
  await workbench.screenshot('report');

  await workbench.openDashboard();
  const page = workbench.webview();
  const commits = () => page.locator('[data-key="total Commits"] strong').innerText();
  await page.getByText('This is a shallow clone').waitFor();
  await expect.poll(commits).toBe('3');
  await page.getByLabel('Window').selectOption({ label: 'This iteration (F2)' });
  await expect.poll(commits).toBe('1');
  await page.getByLabel('Window').selectOption({ label: 'Last iteration (F1)' });
  await expect.poll(commits).toBe('2');
  await workbench.screenshot('dashboard-shallow');
});
