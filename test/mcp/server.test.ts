import fs from 'node:fs';
import { expect, test, vi } from 'vitest';
import { PAGE_SIZE } from '../../server/src/mcp/pages';
import { connect } from '../support/mcp-client';
import { Repository } from '../support/repository';

const WBS = 'docs/requirements/WBS.md';
const plan = (count: number) =>
  `# WBS\n\n| ID | Title |\n|---|---|\n${Array.from({ length: count }, (_, index) => `| M1E1S${index + 1} | Story ${index + 1} |\n`).join('')}`;

function project(stories = 2) {
  const repository = new Repository({
    [WBS]: plan(stories),
    'forge/forge.config.yaml': 'assay_gate:\n  feature: [tests_pass]\n',
    'login.js': 'console.log("1 passing");\n',
  }).init();
  repository.commit('Plan M1E1S1');
  return repository;
}

test('an agent carries a Spark from intake to a passed gate', async () => {
  const repository = project();
  const { call } = await connect(repository.root, '--allow-run');
  const id = 'M1E1S1';
  const request = await call('intake', { summary: 'Let people log in', ref: [id] });
  expect((await call('next')).ready).toContain(id);
  expect((await call('context', { id })).text).toContain('Evidence still owed');
  const { commit_reference: reference } = await call('work_start', { id });
  const { session_id: session } = await call('session_open', {
    actor: 'dev',
    ref: [id],
    request: request.ledger_entry_id,
  });
  await call('ember_add', { text: 'Keep sessions in cookies', ref: [id] });
  const message = `Add login\n\n${reference}`;
  expect(await call('check_commit', { message, strict: true })).toMatchObject({ refs: [id], failed: false });
  repository.commit(message);
  expect(await call('gate', { id })).toMatchObject({ result: 'fail', failed: true });

  await call('evidence_new', { pack: 'login', ref: [id] });
  const run = await call('evidence_run', {
    pack: 'login',
    type: 'tests_pass',
    command: [process.execPath, 'login.js'],
  });
  expect(run.output_tail).toMatch(/login\.js\n1 passing$/);
  await call('session_handoff', { session, summary: 'Login works.' });
  await call('charge_done', { id });
  expect(await call('gate', { id })).toMatchObject({ result: 'pass', gaps: [], files: [] });
  expect((await call('gate_record', { id })).files).toHaveLength(1);
  expect(await call('check', { strict: true })).toMatchObject({ failed: false });

  repository.write('login.js', 'throw new Error();\n');
  repository.commit(`Break login\n\n${reference}`);
  expect((await call('gate', { id })).gaps).toMatchObject([{ code: 'stale-evidence' }]);
});

test("an agent closes the gate's gaps by making their calls", async () => {
  const repository = project();
  const [{ call }, plain] = await Promise.all([
    connect(repository.root, '--allow-run'),
    connect(repository.root),
  ]);
  const id = 'M1E1S1';
  const nextCalls = async (ask = call) =>
    (await ask('gate', { id })).gaps.flatMap(({ calls = [] }: { calls?: object[] }) => calls);
  const calls = await nextCalls();
  expect(calls).toEqual([
    { tool: 'charge_add', arguments: { id } },
    { tool: 'charge_set', arguments: { id, status: 'done' } },
    { tool: 'evidence_new', arguments: { pack: id, ref: [id] } },
  ]);
  for (const { tool, arguments: input } of calls) await call(tool, input);

  const run = { pack: id, type: 'tests_pass', command: [process.execPath, '-e', "'it && --is' + ' so'"] };
  expect(await nextCalls()).toEqual([{ tool: 'evidence_run', arguments: { ...run, command: ['COMMAND'] } }]);
  expect(await nextCalls(plain.call)).toEqual([]);
  await call('evidence_run', run);
  expect(await call('gate', { id })).toMatchObject({ result: 'pass' });
  repository.write('login.js', '');
  expect(await nextCalls()).toEqual([{ tool: 'evidence_run', arguments: run }]);
});

test('tools carry true hints, and those that run programs need --allow-run', async () => {
  const { root } = project();
  const [plain, allowed] = await Promise.all([connect(root), connect(root, '--allow-run')]);
  const [tools, all] = await Promise.all([plain.tools(), allowed.tools()]);
  expect(Object.keys(tools.check?.inputSchema.properties ?? {})).toEqual(['paths', 'strict']);
  expect(tools.check?.annotations).toEqual({
    readOnlyHint: true,
    destructiveHint: false,
    openWorldHint: false,
  });
  expect(tools.check_fix?.annotations).toMatchObject({ readOnlyHint: false, destructiveHint: true });
  expect(tools.intake?.annotations).toMatchObject({ readOnlyHint: false, destructiveHint: false });
  expect(tools.session_open?.inputSchema.required).toEqual(['actor']);
  expect(Object.values(all).filter((tool) => !tool.outputSchema)).toEqual([]);
  expect(tools.evidence_run).toBeUndefined();
  expect(all.evidence_run?.annotations?.openWorldHint).toBe(true);
  expect((await plain.refusal('evidence_run')).code).toBe('run-not-allowed');
  expect(JSON.stringify(all).match(/.{30} --.{20}/g)).toBeNull();
  expect((await plain.refusal('init', { hooks: true })).message).toContain('--allow-run');
  expect(all.init?.inputSchema.properties).toHaveProperty('hooks');
  expect(tools.sync_check?.annotations?.readOnlyHint).toBe(true);
  expect(plain.client.getInstructions()).toContain('in your shell');
});

test('a refusal says how to correct the call, in tools and keys', async () => {
  const { call, refusal } = await connect(project().root);
  const { session_id: session } = await call('session_open', { actor: 'dev' });
  const said = async (name: string, input: object) => (await refusal(name, input)).message;
  expect(await said('check', { fix: true })).toBe('check does not take fix. Use the check_fix tool.');
  expect(await said('check', { path: 'a' })).toBe('Unknown input path. Use paths or strict.');
  expect(await said('intake', { summary: 'A', ref: 'M1' })).toBe('ref takes a list, as in ["M1"].');
  expect(await said('check', { strict: 'yes' })).toBe('strict must be true or false, not "yes".');
  expect(await said('context', { id: 12 })).toBe('id takes text, not 12.');
  expect(await said('session_open', {})).toMatch(/^actor is needed/);
  expect(await said('session_handoff', { session, summary: 'Done', open_next: true })).toMatch(
    /add `next`\.$/,
  );
  expect(await said('session_close', { session: 'zzz' })).toContain('the list tool (kind: sessions)');
  expect(await said('context', { id: 'M1E1S3' })).toContain('Did you mean');
  expect(await said('sesion_open', {})).toContain('Did you mean session_open?');
  expect(await said('check_commit', { file: '-' })).toContain('no standard input');
  expect(await said('more', { cursor: 'x' })).toContain('Ask the first question again');
  await call('charge_add', { id: 'M1E1S1' });
  await call('charge_done', { id: 'M1E1S1' });
  expect(await said('work_start', { id: 'M1E1S1' })).toContain('{"reopen":true}');
});

test('no path leads outside the root', async () => {
  const repository = project();
  const outside = new Repository({ 'note.txt': 'Refs: M1E1S1' }).path('note.txt');
  fs.symlinkSync(outside, repository.path('link.txt'));
  const { call, refusal } = await connect(repository.root);
  await call('evidence_new', { pack: 'p', ref: ['M1E1S1'] });
  for (const file of [outside, '../note.txt', 'link.txt']) {
    const code = expect.stringMatching(/^(outside-repository|broken-path)$/);
    expect(await refusal('check_commit', { file })).toMatchObject({ code });
    expect(await refusal('evidence_add', { pack: 'p', file: [file] })).toMatchObject({ code });
  }
});

test('a bundle is neither written outside the root nor into .git', async () => {
  const repository = project();
  const outside = new Repository();
  fs.symlinkSync(outside.root, repository.path('linked'));
  const { call, refusal } = await connect(repository.root);
  await call('session_open', { actor: 'dev' });
  expect((await call('bundle_export', { file: 'work.bundle' })).failed).toBe(false);
  for (const file of [outside.path('b'), 'linked/b', '.git/hooks/b'])
    await refusal('bundle_export', { file, force: true });
  expect(fs.readdirSync(outside.root)).toEqual([]);
  expect(fs.existsSync(repository.path('.git/hooks/b'))).toBe(false);
});

test('a long answer is paged without loss, and the next call sees the disk as it is', async () => {
  const repository = project(600);
  const { call } = await connect(repository.root);
  let page = await call('list', { kind: 'work' });
  const { items } = page;
  expect(page.more).toMatchObject([{ field: 'items', given: items.length, total: 600 }]);
  repository.write(WBS, plan(1));
  while (page.more) {
    page = await call('more', { cursor: page.more[0].cursor });
    expect(JSON.stringify(page).length).toBeLessThanOrEqual(PAGE_SIZE);
    items.push(...page.value);
  }
  expect(items.map(({ id }: { id: string }) => id)).toEqual(
    Array.from({ length: 600 }, (_, n) => `M1E1S${n + 1}`),
  );
  expect((await call('list', { kind: 'work' })).items).toHaveLength(1);
});

test('concurrent writes all land', async () => {
  const { call } = await connect(project().root);
  await Promise.all(
    Array.from({ length: 10 }, (_, index) => call('intake', { summary: `Request ${index}` })),
  );
  expect((await call('list', { kind: 'requests' })).items).toHaveLength(10);
});

test('a run reports progress, holds up no other call, and ends when it is cancelled', async () => {
  const repository = project();
  const { call } = await connect(repository.root, '--allow-run');
  await call('evidence_new', { pack: 'p', ref: ['M1E1S1'] });
  const before = fs.readdirSync(repository.path('forge/evidence/p'));
  const cancel = new AbortController();
  const command = [process.execPath, '-e', 'setInterval(() => console.log("pid " + process.pid), 50)'];
  let pid = 0;
  const running = call(
    'evidence_run',
    { pack: 'p', type: 'tests_pass', command },
    {
      signal: cancel.signal,
      onprogress: ({ message }) => (pid ||= Number(/^pid (\d+)/.exec(message ?? '')?.[1] ?? 0)),
    },
  );
  await vi.waitFor(() => expect(pid).toBeGreaterThan(0), 30_000);
  await call('intake', { summary: 'Meanwhile' });
  cancel.abort();
  await expect(running).rejects.toThrow();
  await vi.waitFor(() => expect(() => process.kill(pid, 0)).toThrow(), 30_000);
  expect(fs.readdirSync(repository.path('forge/evidence/p'))).toEqual(before);
});

test('it starts without Forge files, says what to do, and notices when they appear', async () => {
  const repository = new Repository().init();
  const { call, refusal } = await connect(repository.root);
  expect(await refusal('status')).toMatchObject({
    code: 'not-a-workspace',
    message: expect.stringContaining('init'),
  });
  expect((await call('check_commit', { message: 'Fix #12' })).refs).toEqual(['#12']);
  repository.write(WBS, plan(1));
  expect((await call('list', { kind: 'work' })).items).toHaveLength(1);
});
