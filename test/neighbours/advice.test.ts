import { expect, test } from 'vitest';
import { open } from '../support/fixture';

test("the gate sends another tool's unfinished item to that tool, and not to the Charge", async () => {
  const opened = open({ '.beads/issues.jsonl': '{"id":"shop-a1b","title":"Cart","status":"open"}\n' });
  const { text } = await opened.run('gate', { id: 'shop-a1b' });
  expect(text).toContain('say so with beads');
  expect(text).not.toContain('charge add');
});

test('next offers no decision, note or epic of Forgeplan as work', async () => {
  const drafts = Object.entries({
    adrs: 'ADR-001',
    notes: 'NOTE-001',
    epics: 'EPIC-001',
    rfcs: 'RFC-001',
  }).map(([folder, id]) => [
    `.forgeplan/${folder}/${id}.md`,
    `---\nid: ${id}\nkind: any\nstatus: draft\n---\n`,
  ]);
  expect((await open(Object.fromEntries(drafts)).run('next', {})).result).toMatchObject({
    ready: ['RFC-001'],
  });
});

test('a task that its tool skipped holds nothing back', async () => {
  const tasks = [
    { id: 'setup', status: 'skipped' },
    { id: 'build', status: 'pending', dependencies: ['setup'] },
  ];
  const state = JSON.stringify({
    feature: 'cart',
    status: 'in_progress',
    execution_order: ['setup', 'build'],
    tasks,
  });
  const { result } = await open({ 'planning/cart/state.json': state }).run('next', {});
  expect(result).toMatchObject({ ready: [expect.stringContaining('build')], held: [] });
});

test('health names each Forgeplan file that repeats an id', async () => {
  const draft = (id: string) => `---\nid: ${id}\nkind: any\nstatus: draft\n---\n`;
  const { run, findings } = open({
    '.forgeplan/prds/PRD-001-cart.md': draft('PRD-001'),
    '.forgeplan/prds/PRD-001-login.md': draft('PRD-001'),
    '.forgeplan/evidence/a.md': draft('EVID-001'),
    '.forgeplan/evidence/b.md': draft('evid-001'),
  });
  const { result, text } = await run('health');
  expect((result.findings as { code: string }[]).filter(({ code }) => code === 'repeated-id')).toMatchObject([
    { file: '.forgeplan/evidence/b.md', line: 2 },
    { file: '.forgeplan/prds/PRD-001-login.md', line: 2 },
  ]);
  expect(text).toContain('has the same id as .forgeplan/prds/PRD-001-cart.md');
  expect(await findings()).toEqual([]);
});
