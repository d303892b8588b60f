import { expect, test } from 'vitest';
import { Repository } from '../../support/repository';
import { openWorkbench } from '../support/workbench';

const WORKSPACE = `
  //- docs/requirements/WBS.md
  | Story ID | Story    | Status      |
  |----------|----------|-------------|
  | M1E1S1   | Sign in  | in progress |
  | M1E1S2   | Sign out | planned     |
  //- forge/charge.md
  # Charge

  ## Active Sparks

  | # | Spark ID | Phase | Intent | Status |
  |---|----------|-------|--------|--------|
  | 1 | M1E1S1 | build | Build the form | blocked |
  //- forge/evidence/sign-in/README.md
  # Sign-in evidence for M1E1S1
  //- forge-logs/versona/qa/first/SESSION.md
  ---
  session_id: first
  started_at: 2026-04-11T09:30:00Z
  work_item_refs: [M1E1S2]
  ---
`;
const HANDOFF = 'forge-logs/versona/qa/first/outputs/handoff.json';

test('the views lead to lines and commits, follow the disk, and start commands', async () => {
  const repository = new Repository(WORKSPACE).init();
  repository.commit('Plan the work');
  const workbench = await openWorkbench(repository.root, {
    page: { viewport: { width: 1440, height: 1100 } },
  });
  const { quickInput, page } = workbench;
  const [sessions, sparks] = [workbench.view('Sessions'), workbench.view('Sparks')];

  await workbench.hoverOver(workbench.statusBarItem, /blocked[^]*M1E1S1/i);
  await workbench.screenshot('views-status');
  await workbench.showContainer('Versona');
  await sparks.item('Build the form').waitFor();
  await workbench.view('Evidence Packs').item('sign-in').waitFor();
  await sparks.expand('Sign out');
  await sparks.click('Sign out');
  await expect.poll(() => workbench.editor.currentLine()).toContain('| M1E1S2');
  await workbench.pickFromMenu(await sparks.settled('Sign out'), 'Copy ID');
  await expect.poll(() => page.evaluate('navigator.clipboard.readText()')).toBe('M1E1S2');

  // The commit appears under a row that the refresh has left expanded.
  repository.write('sign-out.txt', 'Goodbye\n');
  repository.commit('Add the button (M1E1S2)');
  await sparks.click('Add the button');
  await page.locator('.multiDiffEditor').getByText('Goodbye').waitFor();
  await workbench.screenshot('views-commit');

  // Escape at the last step, after going back once.
  await workbench.runCommand('Versona: Open Session');
  await (await quickInput.step('Who runs')).enter('qa');
  await quickInput.step('Which work items');
  await workbench.screenshot('views-pick-many');
  await quickInput.widget.getByRole('button', { name: 'Back' }).click();
  await (await quickInput.step('Who runs')).enter('qa');
  await (await quickInput.step('Which work items')).pickMany('Sign in', 'Sign out');
  await (await quickInput.step('title')).cancel();

  // The row answers the first question. An agent hands off meanwhile, so the user is asked before it is replaced.
  await workbench.pickFromMenu(await sessions.settled('first'), 'Hand Off Session');
  await (await quickInput.step('conclude')).enter('By hand.');
  expect(repository.git(['status', '--porcelain'])).toBe('');
  repository.write(
    HANDOFF,
    '{"summary":"By an agent.","artifact_paths":[],"created_at":"2026-04-11T10:00:00Z"}',
  );
  for (const step of ['Which files', 'concern', 'recommend', 'go next'])
    await (await quickInput.step(step)).accept();
  await workbench.dialog.waitFor();
  await workbench.screenshot('views-replace');
  expect(repository.read(HANDOFF)).toContain('By an agent.');
  await workbench.dialog.getByRole('button', { name: 'Replace' }).click();
  await expect.poll(() => repository.read(HANDOFF)).toContain('By hand.');
});

test('a view that waits for its rows never says that there are none', async () => {
  const workbench = await openWorkbench(new Repository(WORKSPACE).init().root);
  const { page } = workbench;
  const untilFilled = async () => {
    await workbench.view('Sessions').item('first').waitFor();
    await workbench.view('Sparks').item('Build the form').waitFor();
    await workbench.view('Evidence Packs').item('sign-in').waitFor();
  };
  await page.evaluate(`{
    window.said = new Set();
    new MutationObserver(() => {
      for (const view of document.querySelectorAll('.part.sidebar .welcome-view-content')) said.add(view.textContent);
    }).observe(document.body, { subtree: true, childList: true });
  }`);
  const said = () => page.evaluate('[...said].join()');
  await workbench.statusBarItem.waitFor();
  await workbench.showContainer('Versona');
  await untilFilled();
  await page.evaluate("said.delete('Reading the workspace…')");

  await workbench.runCommand('Versona: Restart Server');
  await expect.poll(said).toContain('Reading the workspace…');
  await untilFilled();
  expect(await said()).not.toMatch(/No sessions|No work|No evidence/);
});
