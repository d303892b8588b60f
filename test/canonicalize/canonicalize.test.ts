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

const planWith = (title: string, status: string) => ({
  [WBS]: `| Task ID | Task | Status |\n|---|---|---|\n| ${OLD} | ${title} | ${status} |\n`,
});

test.each([
  ['Forge Spark', 'rejected', 'Obsolete existing item', 'F'],
  ['Forge Spark', 'done', 'Obsolete incoming item', 'A'],
  ['duplicate', 'planned', 'Exact duplicate', 'A'],
  ['noise', 'planned', 'Ambiguous / insufficient evidence', 'A'],
  ['spike', 'planned', 'Ambiguous / insufficient evidence', 'B'],
])('a %s record beside a %s item is %s', async (draftClass, status, state, action) => {
  const { decide } = given('Dark theme', planWith('Dark theme', status), draftClass);
  expect((await decide()).result).toMatchObject({ proposal: { state, action } });
});

test('the opening prompt finds the match that a vague title misses', async () => {
  const record =
    '---\nsource_record_id: r1\n---\n\n# Billing\n\n> ```text\n> Export all invoices as PDF\n> ```\n';
  const opened = open({ ...TABLE, 'imports/cursor-history/normalized/chat.md': record });
  expect((await opened.run('canonicalize', { record: 'r1' })).result).toMatchObject({
    title: 'Billing',
    similar: [{ id: OLD }],
    proposal: { state: 'Near duplicate' },
  });
});

test('a spike says how many titles each action needs', async () => {
  expect((await given('Compare queues', {}, 'spike').decide()).result).toMatchObject({
    actions: [
      { action: 'A', titles_needed: 0 },
      { action: 'D', titles_needed: 1 },
      { action: 'E', titles_needed: 2 },
    ],
  });
});

test.each(['B', 'C', 'F', 'G'])("action %s refuses to write to another tool's item", async (action) => {
  const bead = JSON.stringify({ id: 'shop-a1b', title: 'Dark theme', status: 'open' });
  const { decide } = given('Dark theme', { '.beads/issues.jsonl': `${bead}\n` });
  await expect(decide({ action })).rejects.toMatchObject({ code: 'foreign-work-item' });
});

test('deprecating outranks the status in the Charge', async () => {
  const { decide, run, workspace } = given('Export invoices as PDF');
  await run('charge new', {});
  await run('charge add', { id: OLD });
  await decide({ action: 'F' });
  expect(workItem(workspace, OLD)?.status).toBe('rejected');
});
