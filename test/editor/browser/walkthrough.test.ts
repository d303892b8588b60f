import { expect, test } from 'vitest';
import { clickToShow, repeat } from '../../../scripts/editor/repeat';
import { Repository } from '../../support/repository';
import { openWorkbench } from '../support/workbench';

test('the walkthrough leads from an empty repository to a passed gate', { timeout: 400_000 }, async () => {
  const repository = new Repository().init();
  repository.git(['config', 'user.name', 'Kim']);
  repository.git(['config', 'user.email', 'kim@example.com']);
  const workbench = await openWorkbench(repository.root, { settings: { 'git.enableSmartCommit': true } });
  const { page, quickInput, commitBox } = workbench;
  const step = (id: string) => page.locator(`.getting-started-step[data-step-id$="#${id}"]`);
  const ticked = (id: string) => step(id).locator('.codicon.complete').waitFor();
  // The walkthrough moves on by itself once a step is ticked, which hides the buttons of that step.
  const press = (id: string, button: string) =>
    repeat(async (limit) => {
      if ((await step(id).getAttribute('aria-expanded')) !== 'true')
        await step(id).locator('.step-title').click(limit);
      await step(id).locator('.monaco-button', { hasText: button }).press('Enter', limit);
    });

  await workbench.showContainer('Versona');
  await clickToShow(workbench.view('Sessions').welcome.getByText('walkthrough'), step('init'));
  await workbench.webview().getByText('Three small files').waitFor();
  await workbench.screenshot('walkthrough-start');

  await press('init', 'Set Up This Repository');
  await (await quickInput.step('Which coding agents')).pickMany('Cursor');
  await (await quickInput.step('Install a git hook')).pick('Yes');
  await ticked('init');
  await workbench.notifications.filter({ hasText: 'Set up' }).waitFor();
  await workbench.screenshot('walkthrough-set-up');

  const plan = [
    ['', 'First release'],
    ['First release', 'Accounts'],
    ['Accounts', 'Sign in'],
    ['Sign in', 'Check the password'],
  ] as const;
  for (const [parent, title] of plan) {
    await press('plan', 'New Work Item');
    if (parent) await (await quickInput.step('belong under')).pick(parent);
    await (await quickInput.step('What is the work')).enter(title);
    await workbench.notifications.filter({ hasText: `(${title})` }).waitFor();
  }
  await ticked('plan');
  await expect.poll(() => workbench.editor.currentLine()).toContain('M1E1S1T1');
  await workbench.screenshot('walkthrough-planned');

  await press('session', 'Start Work');
  await (await quickInput.step('Which work do you start')).pick('M1E1S1T1');
  await workbench.notifications.filter({ hasText: 'Started M1E1S1T1' }).waitFor();
  await press('session', 'Open Session');
  await (await quickInput.step('Who runs the session')).enter('kim');
  await quickInput.step('Which work items');
  await workbench.screenshot('walkthrough-session');
  await quickInput.field.fill('M1E1S1T1');
  await quickInput.row('Check the password').first().getByRole('checkbox').setChecked(true);
  await quickInput.accept();
  await (await quickInput.step('short title')).enter('Password');
  await ticked('session');

  repository.write('check.sh', 'echo ok\n');
  await press('commit', 'Open Source Control');
  await page.locator('.scm-view').getByText('check.sh').waitFor();
  await expect.poll(() => commitBox.element.innerText()).toMatch(/Refs:\sM1E1S1T1/);
  // By keyboard, as a list of completions may cover the button.
  const commit = () => workbench.press('ControlOrMeta+Enter');
  // Only the bundled command, which the extension put on the PATH, can refuse this.
  await commitBox.replaceText('Check the password of M1E1S1T7');
  await commit();
  await workbench.dialog.waitFor();
  await workbench.screenshot('walkthrough-refused');
  expect(await workbench.dialog.innerText()).toContain('M1E1S1T7');
  await workbench.press('Escape');
  await commitBox.replaceText('Check the password of M1E1S1T1');
  await commit();
  await expect
    .poll(() => repository.git(['log', '--all', '--format=%s']))
    .toBe('Check the password of M1E1S1T1');
  await ticked('commit');

  await workbench.showContainer('Versona');
  await press('evidence', 'Run as Evidence');
  await (await quickInput.step('Which work items is the evidence for')).pickMany('M1E1S1T1');
  await (await quickInput.step('What type of evidence')).pick('tests_pass');
  await (await quickInput.step('Which command')).enter('sh check.sh');
  await ticked('evidence');
  await workbench.screenshot('walkthrough-evidence');

  await press('gate', 'Mark the Spark Done');
  await (await quickInput.step('Mark Done')).pick('M1E1S1T1');
  await expect.poll(() => repository.read('forge/charge.md')).toContain('| done |');
  await press('gate', 'Run Assay Gate');
  await (await quickInput.step('Which work or pack')).pick('Check the password');
  await (await quickInput.step('It passes')).pick('Yes');
  await ticked('gate');
  await workbench.screenshot('walkthrough-passed');
});
