import { expect, test } from 'vitest';
import { Repository } from '../../support/repository';
import { openWorkbench } from '../support/workbench';

test("wakes in a repository that has only another tool's plan, and shows its work", async () => {
  const bead = { id: 'shop-a1b', title: 'Add a cart', status: 'open', issue_type: 'task' };
  const repository = new Repository({ '.beads/issues.jsonl': `${JSON.stringify(bead)}\n` }).init();
  const workbench = await openWorkbench(repository.root);

  await workbench.statusBarItem.waitFor();
  await workbench.showContainer('Versona');
  await expect
    .poll(() => workbench.view('Sparks').labels())
    .toContainEqual(expect.stringMatching(/Add a cart|shop-a1b/));
  await workbench.screenshot('neighbours');
});
