import { setTimeout as delay } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { FileChangeType } from 'vscode-languageserver';
import { eventually, LspClient, uriOf } from '../support/lsp-client';
import { Repository } from '../support/repository';
import { plan, project, SESSION, session, UNKNOWN, WBS } from './sample';

test('nothing is read until the client watches, though it already asks', async () => {
  const repository = new Repository(project('M1E1S1T2'));
  const client = await LspClient.start([repository.root], {}, async () => {
    await delay(200);
    repository.write(SESSION, session('M1E1S1T3'));
  });
  expect(client.published).toMatchObject([
    { diagnostics: [{ message: expect.stringContaining('M1E1S1T3') }] },
  ]);
});

test('a client that is slow to watch is served meanwhile, and what it missed is read once it does', async () => {
  const repository = new Repository(project('M1E1S1T1'));
  const uri = uriOf(repository.path(SESSION));
  let watch!: () => void;
  const client = await LspClient.start(
    [repository.root],
    {},
    () => new Promise<void>((done) => (watch = done)),
  );
  repository.write(SESSION, session('M1E1S1T2'));
  expect(await client.codes(uri)).toEqual([]);
  watch();
  await eventually(async () => expect(await client.codes(uri)).toEqual(UNKNOWN));
});

test('a root above the folder is read again once its own watcher runs', async () => {
  const repository = new Repository({ ...project('M1E1S1T1'), 'app/x': '' });
  const client = await LspClient.start([repository.path('app')], {}, ([watcher]) => {
    if (watcher!.globPattern !== '**/*') repository.write(SESSION, session('M1E1S1T2'));
  });
  await eventually(async () => expect(await client.codes(uriOf(repository.path(SESSION)))).toEqual(UNKNOWN));
});

test('a checkout is taken in once git unlocks its index, with no finding between its parts', async () => {
  const repository = new Repository(project('M1E1S1T1')).init();
  const gitFolder = repository.path('.git');
  // Opened below its root, so that a watcher tells when the server has found git's folder.
  const client = await LspClient.start([repository.path('docs')]);
  await eventually(() => expect(client.log).toHaveLength(1));
  const lock = (type: FileChangeType) =>
    client.notify('workspace/didChangeWatchedFiles', {
      changes: [{ uri: uriOf(`${gitFolder}/index.lock`), type }],
    });

  await lock(FileChangeType.Created);
  for (const [name, text] of [
    [WBS, plan('M1E1S1T2')],
    [SESSION, session('M1E1S1T2')],
  ] as const) {
    repository.write(name, text);
    await client.changedOnDisk(repository.path(name));
    await client.settled();
  }
  await lock(FileChangeType.Deleted);
  await eventually(() =>
    expect(client.log.slice(1)).toEqual([expect.stringContaining('Followed 2 changes')]),
  );
  await client.settled();
  expect(client.published).toEqual([]);
});

test('a command does not wait for a flood of changes to end', async () => {
  const repository = new Repository(project('M1E1S1T1'));
  const client = await LspClient.start([repository.root]);
  repository.write(WBS, plan('M1E1S1T2'));
  const others = Array.from({ length: 600 }, (_, index) => repository.path(`src/${index}.ts`));
  await client.changedOnDisk(...others, repository.path(WBS));
  await client.request('versona/run', { root: uriOf(repository.root), operation: 'status', input: {} });
  expect(client.diagnostics(uriOf(repository.path(SESSION)))).toMatchObject([{ code: UNKNOWN[0] }]);
});

test('a ledger that is shorter on the new branch is never taken to be rewritten', async () => {
  const ledger = 'forge-logs/versona-track/request-ledger.jsonl';
  const line = (id: string) =>
    `${JSON.stringify({ ledger_entry_id: id, recorded_at: '2026-04-11T09:30:00Z', work_item_refs: ['M1E1S1T1'], intent_summary: 'Review', status: 'open' })}\n`;
  const repository = new Repository({ ...project('M1E1S1T2'), [ledger]: line('r1') }).init();
  const earlier = repository.commit('Ask once');
  repository.write(ledger, line('r1') + line('r2'));
  repository.write(SESSION, session('M1E1S1T1'));
  repository.commit('Ask again');
  repository.write(ledger, line('r2'));
  const client = await LspClient.start([repository.root]);
  const uri = uriOf(repository.path(ledger));
  await eventually(() => expect(client.diagnostics(uri)).toMatchObject([{ code: 'rewritten-ledger' }]));

  client.published.length = 0;
  repository.git(['checkout', '--quiet', '--force', earlier]);
  const others = Array.from({ length: 60 }, (_, index) => `src/${index}.ts`);
  await client.changedOnDisk(
    ...[ledger, SESSION, '.git/HEAD', ...others].map((name) => repository.path(name)),
  );
  await eventually(() =>
    expect(client.published.filter((sent) => sent.uri === uri).at(-1)?.diagnostics).toEqual([]),
  );
  expect(client.published.filter((sent) => sent.uri === uri)).toHaveLength(1);
  expect(await client.codes(uriOf(repository.path(SESSION)))).toEqual(UNKNOWN);
});
