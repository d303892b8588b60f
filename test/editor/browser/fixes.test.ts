import { expect, test } from 'vitest';
import { clickToShow, repeat } from '../../../scripts/editor/repeat';
import { project, SESSION, session, WBS } from '../../lsp/sample';
import { Repository } from '../../support/repository';
import { openWorkbench } from '../support/workbench';

test('a quick fix mends an id, and a rename shows its preview', async () => {
  const spec = 'docs/requirements/M1E1S1T1.md';
  const repository = new Repository({ ...project('M1E1S1T9'), [spec]: '# M1E1S1T1 Login\n' }).init();
  repository.commit('Plan M1E1S1T1');
  const workbench = await openWorkbench(repository.root);
  const { editor, page } = workbench;

  await workbench.openFile(SESSION, 4);
  await expect.poll(() => editor.underlinedText('warning')).toEqual(['M1E1S1T9']);
  const bulb = page.locator('.monaco-editor [class*=lightbulb]:visible').first();
  // An editor that is still starting may drop the fixes that it was given, and asks again only when the cursor moves.
  await repeat(async (limit) => {
    for (const key of ['End', 'ArrowLeft', 'ArrowLeft']) await workbench.press(key);
    await bulb.waitFor(limit);
  });
  // Moving the cursor starts a request of the editor's own, which would cancel one made by a key.
  await clickToShow(bulb, page.locator('.action-widget').getByText('Change to M1E1S1T1'));
  await workbench.screenshot('quick-fix');
  await workbench.press('Enter');
  await expect.poll(() => editor.currentLine()).toBe('work_item_refs: [M1E1S1T1]');

  await workbench.press('F2');
  await page.locator('.rename-box input').fill('M1E1S1T5');
  await workbench.press('Enter');
  const preview = page.locator('.bulk-edit-panel');
  await preview.getByText('(renaming)').waitFor();
  await preview.locator('input[type=checkbox]').first().waitFor();
  await workbench.screenshot('rename-preview');
  const unticked = preview.locator('input[type=checkbox]:not(:checked)');
  // A file's box ticks those of its lines a moment later, so the box that was counted may be gone by the click.
  while ((await unticked.count()) > 0)
    await unticked
      .first()
      .click({ timeout: 3000 })
      .catch(() => undefined);
  await preview.getByText('Apply', { exact: true }).click();
  await expect.poll(() => repository.read(SESSION)).toBe(session('M1E1S1T5'));
  await expect.poll(() => repository.read(WBS)).toContain('| M1E1S1T5 |');
  await expect.poll(() => repository.read(spec.replace('T1', 'T5'))).toBe('# M1E1S1T5 Login\n');
});
