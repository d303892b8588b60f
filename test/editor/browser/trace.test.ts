import fs from 'node:fs';
import { expect, test } from 'vitest';
import { makeDemo } from '../../../scripts/demo/make-demo';
import { Repository } from '../../support/repository';
import { openWorkbench } from '../support/workbench';

const FILE = 'docs/architecture/diagrams/checkout.diagram.json';
const IR = {
  title: 'Checkout',
  direction: 'down',
  nodes: [
    { id: 'cart', label: 'Cart' },
    { id: 'pay', label: '支払いを確認する', tone: 'accent' },
    { id: 'done', label: '<b>Paid</b> & shipped, with a receipt that goes out by email', tone: 'good' },
    { id: 'failed', label: 'Declined', tone: 'bad' },
  ],
  edges: [
    { from: 'cart', to: 'pay', label: 'submit' },
    { from: 'pay', to: 'done' },
    { from: 'pay', to: 'failed' },
    { from: 'failed', to: 'failed', label: 'retry' },
    { from: 'failed', to: 'cart', label: 'change card' },
  ],
};

test('a trace is a graph that leads to its files, and a diagram follows its IR', async () => {
  const repository = new Repository();
  makeDemo(repository.root);
  repository.write(FILE, JSON.stringify(IR, null, 2));
  const workbench = await openWorkbench(repository.root, {
    page: { viewport: { width: 1500, height: 900 } },
  });
  const page = workbench.webview();

  await workbench.statusBarItem.waitFor();
  await workbench.runCommand('Versona: Trace Work Item');
  await workbench.quickInput.step('Trace which work item?');
  await workbench.quickInput.pick('M1E2S1T1');
  await page.getByRole('link', { name: /^M1E2S1T1/ }).focus();
  await workbench.screenshot('trace-dark');
  await workbench.press('ArrowRight');
  await page.locator('.node:focus:not(.accent)').waitFor();
  await page
    .getByRole('link', { name: /^Session/ })
    .first()
    .click();
  await expect.poll(() => workbench.activeTab.last().innerText()).toContain('SESSION.md');
  await workbench.runCommand('View: Close All Editors');

  await workbench.setTheme('light');
  await workbench.openFile(FILE);
  await workbench.page.getByRole('button', { name: /Preview Diagram/ }).click();
  await page.getByRole('link', { name: '<b>Paid</b>' }).waitFor();
  await workbench.goToLine(2);
  await workbench.press('End', 'ArrowLeft', 'ArrowLeft');
  await workbench.type(' flow');
  await page.getByRole('heading', { name: 'Checkout flow' }).waitFor();
  await workbench.screenshot('diagram-preview');
  await workbench.press('End', 'Backspace');
  await expect.poll(() => page.getByRole('status').innerText()).toContain('checkout.diagram.json:');
  await workbench.screenshot('diagram-problem');
  await workbench.type(',');
  await page.getByRole('button', { name: 'Export SVG' }).click();
  await expect.poll(() => fs.existsSync(repository.path(FILE.replace('.diagram.json', '.svg')))).toBe(true);
});
