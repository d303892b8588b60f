import fs from 'node:fs';
import { expect, test } from 'vitest';
import { makeDemo } from '../../../scripts/demo/make-demo';
import { Repository } from '../../support/repository';
import { openWorkbench } from '../support/workbench';

function isRunning(pid: number) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

test('a Spark is unproven when done, proven by its tests, stale after an edit, and proven again', async () => {
  const { root } = new Repository();
  makeDemo(root);
  const workbench = await openWorkbench(root);
  const { quickInput } = workbench;
  await workbench.showContainer('Versona');
  await workbench.resizeSideBar(520);
  await workbench.view('Sessions').header.click();
  const [sparks, packs] = [workbench.view('Sparks'), workbench.view('Evidence Packs')];
  const spark = 'M1E2S1T2 Suggest payments';
  const reads = (words: string) =>
    expect.poll(() => sparks.item(spark).innerText()).toContain(`done · ${words}`);

  // Proof states and commits come later than the rows, and each refreshes the tree.
  await sparks.item(/M1E2S1T1.*proof stale/).waitFor();
  await sparks.expand(spark);
  await sparks.pane.locator('.codicon-git-commit').first().waitFor();
  await sparks.press(spark, 'Mark Done');
  await reads('proof missing');
  await sparks.item('No evidence pack').hover();
  await workbench.screenshot('gate-1-missing');

  await sparks.press('No evidence pack', 'Run as Evidence');
  await (await quickInput.step('What type of evidence')).pick('tests_pass');
  await (await quickInput.step('Which command')).accept();
  await reads('proven');
  await packs.item(/M1E2S1T2.*proven/).waitFor();
  await workbench.screenshot('gate-2-proven');
  const output = async () =>
    (await workbench.page.locator('.part.panel .view-lines').innerText()).replaceAll('\u00a0', ' ');
  await expect.poll(output).toMatch(/pass \d/);

  await workbench.openFile('src/settle.mjs', 1);
  await workbench.type('// Settles up.\n');
  await workbench.press('ControlOrMeta+S');
  await reads('proof stale');
  await sparks.item(/src\/settle\.mjs.*changed/).waitFor();
  await packs.item(/M1E2S1T2.*proof stale/).waitFor();
  await sparks.item('Stale: tests_pass').hover();
  await workbench.screenshot('gate-3-stale');

  await sparks.press('Stale: tests_pass', 'Run Evidence Again');
  await reads('proven');
  await packs.item(/M1E2S1T2.*proven/).waitFor();
  await workbench.screenshot('gate-4-proven-again');

  const files = () => fs.readdirSync(`${root}/forge/evidence`, { recursive: true }).map(String).sort();
  const before = files();
  await packs.press(/M1E2S1T2/, 'Run as Evidence');
  await (await quickInput.step('What type of evidence')).pick('tests_pass');
  await (await quickInput.step('Which command')).enter('node -p "setInterval(Date, 999), process.pid"');
  await expect.poll(output).toMatch(/^\d+$/m);
  const pid = Number(/^\d+$/m.exec(await output())![0]);
  await workbench.notifications.getByRole('button', { name: 'Cancel' }).click();
  await expect.poll(() => isRunning(pid)).toBe(false);
  expect(files()).toEqual(before);

  const tab = workbench.page.locator('.tab', { hasText: 'settle.mjs' });
  await tab.dragTo(await packs.settled(/M1E2S1T2/));
  await (await quickInput.step('What type of evidence')).enter('source');
  await expect.poll(files).toContainEqual(expect.stringMatching(/M1E2S1T2.*settle\.mjs$/));

  await packs.settled(/M1E2S1T2/);
  const tree = packs.pane.getByRole('tree');
  await packs.header.hover();
  await packs.header.getByRole('button', { name: 'Collapse All' }).click();
  await tab.dragTo(tree, { targetPosition: { x: 100, y: (await tree.boundingBox())!.height - 8 } });
  await (await quickInput.step('Which evidence pack')).pick('M1E2S1T2');
  await (await quickInput.step('What type of evidence')).enter('source');
  await expect.poll(files).toContainEqual(expect.stringMatching(/M1E2S1T2.*settle-2\.mjs$/));
  await workbench.screenshot('gate-5-dropped');

  await workbench.showContainer('Explorer');
  await workbench.pickFromMenu(
    workbench.page.locator('.explorer-folders-view').getByText('package.json'),
    'Open Session on Files',
  );
  await (await quickInput.step('Who runs')).enter('reader');
  await (await quickInput.step('Which work items')).accept();
  await (await quickInput.step('short title')).enter('Read it');
  await workbench.page.locator('.editor-instance .view-lines').getByText('Read it').first().waitFor();
  const folder = `${root}/forge-logs/versona/reader`;
  expect(fs.readFileSync(`${folder}/${fs.readdirSync(folder)[0]!}/SESSION.md`, 'utf8')).toContain(
    'package.json',
  );
});
