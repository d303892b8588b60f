import { expect, test } from 'vitest';
import { open } from '../support/fixture';

const [WBS, CHARGE] = ['docs/requirements/WBS.md', 'forge/charge.md'];
const PLAN =
  '| Task ID | Task | Phase |\n|---|---|---|\n| M1E1S1T1 | Login | build |\n| M1E1S1T2 | Logout | |\n| M1E1S1T3 | A \\| b | |\n';
const OLD = [
  '---\ndate: 2026-04-01\niteration: F3\n---\n\n## Active Sparks\n',
  '| # | Spark ID | Status | Owner |\n|---|---|---|---|\n| 1 | M1E1S1T1 | done | qa |\n| 2 | M1E1S1T2 | `blocked` | ops |\n',
  '## Blockers\n\n| Spark | Blocker | Action |\n|---|---|---|\n| M1E1S1T1 | Lifted | |\n| M1E1S1T2 | No key | Ask |\n',
].join('\n');

test('a new Charge carries unfinished rows and reasons, and overwrites no archive', async () => {
  const taken = 'forge/charge-archive/charge-2026-04-01.md';
  const { run, host, findings } = open({ [WBS]: PLAN, [CHARGE]: OLD, [taken]: 'Earlier\n' });
  const { result } = await run('charge new');
  expect(result).toMatchObject({ carried: ['M1E1S1T2'], iteration: 'F3' });
  expect([host.text(taken), host.text(taken.replace('.md', '_2.md'))]).toEqual(['Earlier\n', OLD]);
  expect(host.text(CHARGE)).toMatch(
    /\| 1 \| M1E1S1T2 \| blocked \| ops \|[^]*\| M1E1S1T2 \| No key \| Ask \|/,
  );
  expect(host.text(CHARGE)).not.toContain('M1E1S1T1');
  expect(await findings()).toEqual([]);
  await expect(run('charge new')).rejects.toMatchObject({ code: 'already-exists' });
});

test('edits change only their lines, and keep the line ends', async () => {
  const before = OLD.replaceAll('\n', '\r\n').trimEnd();
  const { run, host } = open({ [WBS]: PLAN, [CHARGE]: before });
  await run('charge add', { id: 'm1e1s1t3' });
  const { text } = await run('charge block', { id: 'M1E1S1T3', reason: 'a | b' });
  expect(text).toContain('M1E1S1T3 is now blocked: a | b.');
  expect(host.text(CHARGE)).toBe(
    `${before.replace('ops |', 'ops |\r\n| 3 | M1E1S1T3 | blocked | |')}\r\n| M1E1S1T3 | a \\| b | |`,
  );
});

test('an edit lands in the buffer of an unsaved Charge', async () => {
  const { run, host, workspace, context } = open({ [WBS]: PLAN, [CHARGE]: OLD });
  const buffers: string[] = [];
  const editBuffers: typeof context.editBuffers = async (changes) =>
    void buffers.push(...changes.map(({ after }) => after.text));
  Object.assign(context, { editBuffers });
  workspace.setBuffer(CHARGE, `${OLD}\nTyped\n`);
  await run('charge done', { id: 'M1E1S1T2' });
  expect([buffers, host.text(CHARGE)]).toEqual([[`${OLD.replace('`blocked`', 'done')}\nTyped\n`], OLD]);
});

test.each([
  ['charge add', { id: 'M1E1S1T2' }, 'already-charged'],
  ['charge add', { id: 'M1E1S1T9' }, 'unknown-work-item'],
  ['charge set', { id: 'M1E1S1T3', status: 'done' }, 'not-in-charge'],
  ['work start', { id: 'M1E1S1T1' }, 'already-finished'],
  ['work start', { id: 'M1E1S1T3', branch: true }, 'no-git'],
  ['work new', { title: 'logouts', parent: 'M1E1S1' }, 'near-duplicate'],
  ['adr new', { title: 'New', supersedes: ['7'] }, 'unknown-adr'],
])('%s %j is refused and writes nothing', async (name, input, code) => {
  const { run, host } = open({ [WBS]: PLAN, [CHARGE]: OLD });
  await expect(run(name, input)).rejects.toMatchObject({ code });
  expect([host.text(WBS), host.text(CHARGE)]).toEqual([PLAN, OLD]);
});

test('done is listed once, and only where a journal is kept', async () => {
  const { run, host, workspace, findings } = open({ [WBS]: PLAN });
  await run('work start', { id: 'M1E1S1T1' });
  expect((await run('charge done', { id: 'M1E1S1T1' })).result.files).toEqual([CHARGE]);
  await run('journal', { hat: 'product', learning: ['Ask early'] });
  await run('charge done', { id: 'M1E1S1T3', add: true });
  await run('journal');
  expect(host.text(`forge/journal/${workspace.today}.md`)!.match(/^\| M1.*|^- .*/gm)).toEqual([
    '| M1E1S1T1 | build | Login |',
    '| M1E1S1T3 | | A \\| b |',
    '- Ask early',
  ]);
  expect(await findings()).toEqual([]);
});

test.each([
  '---\nstatus: accepted\n---\n# Old\n',
  '# Old\n\n## Status\n\nAccepted on May 3, 2025\n',
  '# Old\n',
])('decisions read back, and %j is superseded', async (old) => {
  const { run, findings } = open({ [WBS]: PLAN, 'docs/adr/ADR-001-old.md': old });
  const { result } = await run('adr new', { title: 'Use *files*', supersedes: ['1'] });
  expect(result.path).toBe('docs/adr/ADR-002-use-files.md');
  await run('ember add', { text: 'Keep <b> --> | it', type: 'technical', ref: ['m1e1s1t1'] });
  expect((await run('list', { kind: 'decisions' })).result.items).toMatchObject([
    { id: 'ADR-0002', title: 'Use *files*', status: 'accepted' },
    { title: 'Keep <b> --> | it', type: 'technical', work_item_refs: ['M1E1S1T1'] },
    { id: 'ADR-0001', status: 'superseded' },
  ]);
  expect(await findings()).toEqual([]);
});

const STORIES = '| Story ID | Story |\n|---|---|\n';
test.each([
  ['a row', WBS, `${STORIES}| M1E1S3 | A |\n@| M1E2S1 | B |\n`, 'M1E1', '| M1E1S4 | New |\n'],
  [
    'a table',
    WBS,
    `## Epic: M1E1 — A\n@\n## Epic: M1E2 — B\n\n${STORIES}| M1E2S1 | C |\n`,
    'M1E1',
    '\n| Story ID | Story |\n|----------|-------|\n| M1E1S1 | New |\n',
  ],
  ['a heading', WBS, '### Epic: M1E1 — A\n\nText\n@\n## Risks\n', 'M1', '\n### Epic: M1E2 — New\n'],
  ['a checklist item', WBS, '## 1.2 A\n\n- [x] 1.2.1 B\n  - note\n@\nText\n', '1.2', '- [ ] 1.2.2 New\n'],
  [
    'a CSV row',
    'docs/requirements/WBS.csv',
    'ID;Title;Parent\nPAY-08;A;\nPAY-09;B;PAY-08\n@',
    'PAY-08',
    'PAY-10;New;PAY-08\n',
  ],
])('new work is written as %s', async (_form, path, text, parent, added) => {
  const { run, host, findings } = open({ [path]: text.replace('@', '') });
  expect((await run('work new', { title: 'New', parent })).result.files).toEqual([path]);
  expect(host.text(path)).toBe(text.replace('@', added));
  expect(await findings()).toEqual([]);
});

test('new work is a spec among specs, and a spec holds what a table has no column for', async () => {
  const specs = open({ 'docs/requirements/M1E1/M1E1S1-old/story.md': '# M1E1S1 — Old\n' });
  const { result } = await specs.run('work new', { title: 'New one', parent: 'M1E1' });
  expect(result.files).toEqual(['docs/requirements/M1E1/M1E1S2-new-one/story.md']);
  const { run } = open({ [WBS]: PLAN });
  await run('work new', { title: 'New', parent: 'M1E1S1', depends_on: ['M1E1S1T1'] });
  expect((await run('list', { kind: 'work', ref: ['M1E1S1T4'] })).result.items).toMatchObject([
    { depends_on: ['M1E1S1T1'] },
  ]);
});

test("next counts an ancestor's dependencies, and names the first cause of a hold", async () => {
  const { run } = open(`
    //- ${WBS}
    | ID | Title | Dependencies | Status |
    |---|---|---|---|
    | M1E1S1 | A | | |
    | M1E1S1T1 | B | | done |
    | M1E1S1T2 | C | M1E1S1T1 | |
    | M1E1S2 | D | M1E1S1 | |
    | M1E1S2T1 | E | | |
    | M1E1S3 | F | | blocked: no key |
    | M1E1S4 | G | M1E1S3 | |
    | M1E1S5 | H | M1E1S6 | |
    | M1E1S6 | I | M1E1S5 | |
  `);
  const ring = { reason: expect.stringContaining('ring') };
  expect((await run('next')).result).toMatchObject({
    waves: [[{ id: 'M1E1S1T2' }], [{ id: 'M1E1S2T1', waits_for: ['M1E1S1'] }]],
    held: [{ reason: 'blocked: no key' }, { reason: 'waits for M1E1S3 (blocked: no key)' }, ring, ring],
  });
});

test('done takes no next step, and blocked does', async () => {
  const { run, host } = open({ [WBS]: PLAN, [CHARGE]: OLD });
  const input = { id: 'M1E1S1T2', reason: 'No key', next: 'Call them' };
  await expect(run('charge done', input)).rejects.toThrow('Unknown input next.');
  await run('charge block', input);
  expect(host.text(CHARGE)).toContain('Call them');
});
