import { expect, test } from 'vitest';
import { workItem } from '../../server/src/workspace/work';
import { open } from '../support/fixture';

const WBS = 'docs/requirements/WBS.md';
const LEDGER = 'imports/cursor-history/IMPORT-LEDGER.md';
const TABLE = {
  [WBS]: '| Task ID | Task | Status |\n|---|---|---|\n| M1E1S1T1 | Export invoices as PDF | planned |\n',
};
const [OLD, NEW] = ['M1E1S1T1', 'M1E1S1T2'];

function given(title: string, plan: Record<string, string> = TABLE, draftClass = 'Forge Spark') {
  const record = `---\nsource_record_id: r1\nclassification_draft: ${draftClass}\n---\n\n# ${title}\n\n> \`\`\`text\n> Like M9E9S9T9:\n> - Render it\n> - Mail it\n> \`\`\`\n`;
  const opened = open({ ...plan, 'imports/cursor-history/normalized/chat.md': record });
  return { ...opened, decide: (input = {}) => opened.run('canonicalize', { record: 'r1', ...input }) };
}

test.each([
  ['Export invoices as PDF', 'Exact duplicate', 'A'],
  ['Export all invoices as PDF', 'Near duplicate', 'C'],
  ['Export invoices as PDF every night by mail', 'Same intent but broader existing item', 'B'],
  ['Export invoices', 'Same intent but narrower existing item', 'D'],
  ['Never export invoices as PDF', 'Conflicting definition', 'G'],
  ['Dark theme', 'Related but distinct item', 'D'],
])('"%s" is proposed as %s, and nothing is written', async (title, state, action) => {
  expect((await given(title).decide()).result).toMatchObject({ proposal: { state, action }, files: [] });
});

test.each([
  ['A', 'rejected', [], 'planned'],
  ['B', 'promoted', [OLD], 'planned'],
  ['C', 'superseded', [OLD], 'planned'],
  ['D', 'promoted', [NEW, OLD], 'planned'],
  ['E', 'promoted', [NEW, 'M1E1S1T3', OLD], 'planned'],
  ['F', 'promoted', [NEW, OLD], 'rejected'],
  ['G', 'superseded', [NEW, OLD], 'rejected'],
])('action %s is previewed, recorded and applied once', async (action, status, ids, oldStatus) => {
  const { decide, host, workspace, findings } = given('Export all invoices as PDF');
  expect((await decide({ action, dry_run: true })).text).toContain(`+++ ${LEDGER}`);
  expect((await decide({ action })).result).toMatchObject({ status, canonical_ids: ids });
  expect(host.text(LEDGER)).toContain(`| ${status} |`);
  expect(host.text('docs/requirements/TRACEABILITY.md')).toContain(`| ${action} |`);
  expect(workItem(workspace, OLD)?.status).toBe(oldStatus);
  for (const id of ids) expect(workItem(workspace, id)?.at.file.text).toContain('normalized/chat.md');
  expect(await findings()).toEqual([]);
  expect((await decide({ action })).result).toMatchObject({ files: [], canonical_ids: ids });
  await expect(decide({ action: action === 'A' ? 'D' : 'A' })).rejects.toMatchObject({
    code: 'already-decided',
  });
});

test.each([
  [WBS, '# Plan\n\n- [ ] M1E1S1T1 — Export invoices\n'],
  ['docs/requirements/WBS.csv', 'id,title,status\nM1E1S1T1,Export invoices,planned\n'],
  ['docs/requirements/M1E1S1T1-task.md', '---\nid: M1E1S1T1\nstatus: planned\n---\n\n# Export invoices\n'],
])('deprecating keeps the item in %s', async (path, text) => {
  const { decide, host, workspace, findings } = given('Export invoices', { [path]: text });
  await decide({ action: 'F' });
  expect([OLD, NEW].map((id) => workItem(workspace, id)?.status)).toEqual(['rejected', 'backlog']);
  expect(host.text(path)).toContain('Export invoices');
  expect(await findings()).toEqual([]);
});

test('an empty plan takes work and defects, and a spike only with a deliverable', async () => {
  expect((await given('Dark theme', {}).decide({ action: 'D' })).result).toMatchObject({ created: ['M1'] });
  const defect = given('It crashes', {}, 'defect');
  await defect.decide({ action: 'D' });
  expect(defect.host.text('docs/defects/DEF-0001/defect.md')).toContain('It crashes');
  expect(await defect.findings()).toEqual([]);
  const spike = given('Compare queues', {}, 'spike');
  await expect(spike.decide({ action: 'D' })).rejects.toMatchObject({ code: 'spike-not-promoted' });
  await expect(spike.decide({ action: 'B' })).rejects.toThrow('--target');
});
