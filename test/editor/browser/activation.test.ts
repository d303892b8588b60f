import { expect, test } from 'vitest';
import { Repository } from '../../support/repository';
import { openWorkbench } from '../support/workbench';

const WBS = '| Story ID | Story |\n|---|---|\n| M1E1S1 | Sign in |\n';

test('stays out of the way until Forge files appear', async () => {
  const repository = new Repository({
    'forge/build.sh': '',
    'notes/SESSION.md': '---\nbroken: [\n---\n',
  }).init();
  const workbench = await openWorkbench(repository.root);
  await workbench.openFile('notes/SESSION.md');
  await workbench.showContainer('Versona');
  await expect.poll(() => workbench.view('Sessions').welcome.innerText()).toContain('no Forge files');
  await workbench.screenshot('activation-absent');
  expect(await workbench.statusBarItem.count()).toBe(0);
  expect(await workbench.notifications.count()).toBe(0);
  expect(await workbench.editor.squiggles().count()).toBe(0);

  repository.write('docs/requirements/WBS.md', WBS);
  await workbench.statusBarItem.waitFor();
  await workbench.view('Sparks').item('M1').waitFor();
  await workbench.view('Sessions').welcome.getByRole('button', { name: 'Open Session' }).click();
  await workbench.quickInput.step('Who runs');
});

test('works below the root and in Restricted Mode, and reads git once trusted', async () => {
  const repository = new Repository({ 'docs/requirements/WBS.md': WBS, 'app/main.txt': '' }).init();
  repository.commit('Add the form (M1E1S1)');
  const workbench = await openWorkbench(repository.path('app'), { restricted: true });
  const sparks = workbench.view('Sparks');
  await workbench.openDashboard();
  await workbench.webview().getByText('Git does not run in Restricted Mode').waitFor();
  await workbench.showContainer('Versona');

  expect(await sparks.item('Sign in').getAttribute('aria-expanded')).toBeNull();

  await workbench.runCommand('Workspaces: Manage Workspace Trust');
  await workbench.page.getByRole('button', { name: /^Trust(,|$)/ }).click();
  await sparks.item('Sign in').and(sparks.pane.locator('[aria-expanded]')).waitFor();
  await sparks.expand('Sign in');
  await sparks.item('Add the form').waitFor();
});
