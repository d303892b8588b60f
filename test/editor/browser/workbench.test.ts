/** Checks the page object against the editor's own features, so that its faults are not taken for Versona's. */
import { expect, test } from 'vitest';
import { Repository } from '../../support/repository';
import { openWorkbench } from '../support/workbench';

test('the page object drives the editor', async () => {
  const files = { 'data/a.json': '{\n  "size": nope\n}\n', 'notes.md': '# Field notes\n' };
  const workbench = await openWorkbench(new Repository(files).init().root);
  const { editor, commitBox } = workbench;

  await workbench.openFile('data/a.json', 2);
  await expect.poll(() => editor.currentLine()).toBe('  "size": nope');
  await expect.poll(() => editor.underlinedText('error')).toEqual(['nope']);
  await workbench.hoverOver(editor.squiggles().first(), /Value expected/);

  await workbench.showContainer('Source Control');
  await commitBox.replaceText('Add notes');
  await expect.poll(() => commitBox.element.innerText()).toMatch(/Add\snotes/);

  await workbench.openFile('notes.md');
  await workbench.runCommand('Markdown: Open Preview');
  expect(await workbench.webview().locator('h1').innerText()).toBe('Field notes');
  await workbench.setTheme('light');
});

test('the page object opens a folder in Restricted Mode', async () => {
  const workbench = await openWorkbench(new Repository({ 'notes.md': '' }).root, { restricted: true });
  await expect.poll(() => workbench.page.locator('.statusbar').innerText()).toContain('Restricted Mode');
});
