/** Nothing that is written before a watcher runs is ever reported, so the server must read after it starts. */
import { setTimeout as delay } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { eventually, LspClient, uriOf } from '../support/lsp-client';
import { Repository } from '../support/repository';
import { project, SESSION, session, UNKNOWN } from './sample';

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
