import { expect, test } from 'vitest';
import { Repository } from '../../support/repository';
import { openWorkbench } from '../support/workbench';

test('a Spark is dragged to the Charge, started and blocked from its row', async () => {
  const repository = new Repository(`
    //- docs/requirements/WBS.md
    | Task ID | Task |
    |---|---|
    | M1E1S1T1 | Sign in |
    //- forge/charge.md
    # Charge
  `).init();
  repository.commit('Plan the work');
  const workbench = await openWorkbench(repository.root);
  const sparks = workbench.view('Sparks');
  const charge = () => repository.read('forge/charge.md');

  await workbench.showContainer('Versona');
  await (await sparks.settled('Sign in')).dragTo(sparks.item('Charge'));
  await expect.poll(charge).toContain('| 1 | M1E1S1T1 | | Sign in | planned |');
  await expect.poll(() => sparks.item('0 of 1 done').getAttribute('aria-expanded')).toBe('true');
  await sparks.press('Sign in', 'Start Work');
  await sparks.item('in-progress').waitFor();
  await workbench.screenshot('day-actions');
  await sparks.press('Sign in', 'Mark Blocked');
  await (await workbench.quickInput.step('Why is it blocked')).enter('No key');
  await expect.poll(charge).toContain('| M1E1S1T1 | No key | |');

  await workbench.showContainer('Source Control');
  await workbench.page
    .locator('.scm-editor')
    .getByText(/Refs:\sM1E1S1T1/)
    .waitFor();
  await workbench.screenshot('day-commit-box');
});
