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

  repository.write('CONTEXT.md', '## Language\n\n**Basket**: What a buyer has chosen.\n_Avoid_: trolley\n');
  repository.write('forge/charge.md', '# Charge\n\n## Notes\n\nThe basket waits for shop-a1b today.\n');
  await workbench.openFile('forge/charge.md');
  expect(await workbench.hoverOver('shop-a1b', 'Add a cart')).toContain('beads');
  await workbench.screenshot('neighbours-work');
  expect(await workbench.hoverOver('basket', 'What a buyer has chosen.')).toContain('Avoid: trolley');
  await workbench.screenshot('neighbours-term');
});
