import { expect, test } from 'vitest';
import { Repository } from '../../support/repository';
import { openWorkbench } from '../support/workbench';

const record = (id: string, title: string) =>
  `---\nsource_record_id: ${id}\nclassification_draft: Forge Spark\n---\n\n# ${title}\n\n> ${title}, please.\n`;

test('the queue leads from a record and its match, through a preview, to the next record', async () => {
  const repository = new Repository({
    'forge/forge.config.yaml': '{}\n',
    'docs/requirements/WBS.md': '| Task ID | Task |\n|---|---|\n| M1E1S1T1 | Export invoices as PDF |\n',
    'imports/cursor-history/normalized/a.md': record('a', 'Export all invoices as PDF'),
    'imports/cursor-history/normalized/b.md': record('b', 'Dark theme'),
  }).init();
  const workbench = await openWorkbench(repository.root);
  const { quickInput } = workbench;
  await workbench.showContainer('Versona');
  await workbench.view('Imported Records').click('Export all');
  await quickInput.step('Nearest match: M1E1S1T1');
  await workbench.screenshot('canonicalize-match');
  await quickInput.pick('C: Merge');
  await quickInput.step('Would apply action C');
  await workbench.screenshot('canonicalize-preview');
  expect(repository.git(['status', '--porcelain', '-uall'])).not.toContain('IMPORT-LEDGER');
  await quickInput.pick('Apply');
  await quickInput.step('Dark theme');
  expect(repository.read('imports/cursor-history/IMPORT-LEDGER.md')).toContain('| superseded |');
});
