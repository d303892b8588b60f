import { expect, test } from 'vitest';
import { clickToShow, repeat } from '../../../scripts/editor/repeat';
import { FIRST, HANDOFF, PROJECT } from '../../lsp/language-session';
import { Repository } from '../../support/repository';
import { openWorkbench } from '../support/workbench';

test('ids are completed, explained and counted, in files and in the commit box', async () => {
  const repository = new Repository(PROJECT).init();
  repository.write(HANDOFF, '{\n  \n  "summary": "Sound", "artifact_paths": []\n}\n');
  repository.commit('Mail the link (M1E1S2)');
  const workbench = await openWorkbench(repository.root);
  const { page, editor, commitBox } = workbench;
  const offered = (text: string) =>
    page.locator('.suggest-widget.visible .monaco-list-row', { hasText: text });

  await workbench.openFile('docs/requirements/WBS.md');
  const lens = page.locator('.codelens-decoration a', { hasText: '1 commit' });
  await lens.waitFor();
  await workbench.hoverOver('M1E1S2', 'A link is mailed');
  await workbench.screenshot('language-hover');
  await workbench.press('Escape');
  await clickToShow(lens, page.locator('.peekview-widget'));
  await page.locator('.peekview-widget').getByText('charge.md').waitFor();
  await workbench.screenshot('language-lens');
  await workbench.press('Escape');

  await workbench.openFile(`${FIRST}/SESSION.md`, 4);
  await workbench.press('End');
  await workbench.press('ArrowLeft');
  await workbench.type(', ');
  await offered('Accounts').waitFor();
  await workbench.screenshot('language-completion');
  await workbench.type('sign');
  await offered('Accounts').waitFor({ state: 'hidden' });
  await offered('Sign in').waitFor();
  await workbench.press('Enter');
  await expect.poll(() => editor.currentLine()).toBe('work_item_refs: [M1E1S2, M1E1S1]');

  await workbench.openFile(HANDOFF, 2);
  // The editor's JSON support starts with the first JSON file, and offers nothing until it has.
  await repeat(async (limit) => {
    await workbench.press('Escape', 'Control+Space');
    await offered('created_at').first().waitFor(limit);
  });
  await expect.poll(() => offered('created_at').count()).toBe(1);
  await workbench.press('Escape');

  await workbench.showContainer('Source Control');
  await commitBox.replaceText('Add the form, refs ');
  await offered('Reset password').waitFor();
  await workbench.screenshot('language-commit-box');
  await workbench.press('Enter');
  await expect.poll(() => commitBox.element.innerText()).toMatch(/refs\sM1E1S2/);
});
