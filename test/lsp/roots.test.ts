import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { pathUnder } from '../../server/src/lsp/uris';
import { eventually, folderOf, LspClient, uriOf } from '../support/lsp-client';
import { Repository } from '../support/repository';
import { plan, project, SESSION, session, UNKNOWN, WBS } from './sample';

test('each workspace folder is checked against its own plan, as folders come and go', async () => {
  const first = new Repository({ [WBS]: plan('M1E1S1T2'), [SESSION]: session('M1E1S1T2') });
  const second = new Repository(project('M1E1S1T2'));
  const client = await LspClient.start([first.root]);
  const change = (event: object) =>
    client.notify('workspace/didChangeWorkspaceFolders', { event: { added: [], removed: [], ...event } });

  await change({ added: [folderOf(second.root)] });
  expect(await client.codes(uriOf(first.path(SESSION)))).toEqual([]);
  expect(await client.codes(uriOf(second.path(SESSION)))).toEqual(UNKNOWN);
  const top = await client.request('versona/children', { view: 'sessions' });
  expect(top.map(({ label }) => label)).toEqual([first, second].map(({ root }) => path.basename(root)));
  expect(await client.request('versona/children', { view: 'sessions', parent: top[1]!.id })).toMatchObject([
    { label: 'Review', description: expect.stringContaining('s1'), root: uriOf(second.root) },
  ]);

  await change({ removed: [folderOf(second.root)] });
  expect(await client.codes(uriOf(second.path(SESSION)))).toEqual([]);
});

test('folders opened below their root share it, and it is watched', async () => {
  const repository = new Repository({ ...project('M1E1S1T2'), 'a/x': '', 'b/x': '' });
  const client = await LspClient.start([repository.path('a'), repository.path('b')]);
  const uri = uriOf(repository.root);
  expect(await client.request('versona/roots', {})).toMatchObject([{ uri, isForge: true }]);
  expect(await client.codes(uriOf(repository.path(SESSION)))).toEqual(UNKNOWN);
  await eventually(() =>
    expect(client.watchers).toContainEqual({ globPattern: { baseUri: uri, pattern: '**/*' } }),
  );
});

test('a plain client may name only rootUri, or no folder at all', async () => {
  const repository = new Repository(project('M1E1S1T2'));
  const uri = uriOf(repository.path(SESSION));
  const named = await LspClient.start([], {
    capabilities: {},
    workspaceFolders: null,
    rootUri: uriOf(repository.root),
  });
  expect(await named.codes(uri)).toEqual(UNKNOWN);
  const unnamed = await LspClient.start([], { capabilities: {}, workspaceFolders: null });
  await unnamed.open(uri, session('M1E1S1T3'));
  expect(await unnamed.codes(uri)).toEqual(UNKNOWN);
  expect(unnamed.diagnostics(uri)[0]!.message).toContain('M1E1S1T3');
});

test('it is silent without Forge files, and wakes when they appear', async () => {
  const repository = new Repository({ 'forge/build.ts': '', 'docs/ROADMAP.md': '| broken' }).init();
  const client = await LspClient.start([repository.root]);
  await client.open(uriOf(repository.path('.git/COMMIT_EDITMSG')), 'Refs: M9E9S9T9', 'git-commit');
  expect(await client.request('versona/status', {})).toBeNull();
  expect(await client.request('versona/children', { view: 'sparks' })).toEqual([]);
  expect(client.published).toEqual([]);

  for (const [name, text] of Object.entries(project('M1E1S1T2'))) repository.write(name, text);
  await client.changedOnDisk(repository.path('docs'), repository.path('forge-logs'));
  expect(await client.codes(uriOf(repository.path(SESSION)))).toEqual(UNKNOWN);
});

test('odd folder names and a link keep the spelling that the client used', async () => {
  const repository = new Repository(project('M1E1S1T2', 'real/'));
  const link = repository.path('my project #1 (проект) 100%');
  fs.symlinkSync(repository.path('real'), link, 'junction');
  const client = await LspClient.start([link]);
  const uri = uriOf(path.join(link, SESSION));
  expect(await client.codes(uri)).toEqual(UNKNOWN);
  await client.open(uri, session('M1E1S1T3'));
  await client.settled();
  expect(client.published.at(-1)).toMatchObject({ uri, diagnostics: [{ code: UNKNOWN[0] }] });
});

test.each([
  ['c:\\Repo\\docs\\a.md', 'docs/a.md'],
  ['C:\\repo', ''],
  ['C:\\Repo\\..notes', '..notes'],
  ['C:\\Repository\\a.md', undefined],
  ['D:\\Repo\\a.md', undefined],
])('on Windows, %s under C:\\Repo is %s', (file, expected) => {
  expect(pathUnder('C:\\Repo', file, path.win32)).toBe(expected);
});
