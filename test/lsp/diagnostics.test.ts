import fs from 'node:fs';
import { expect, test } from 'vitest';
import { eventually, LspClient, uriOf } from '../support/lsp-client';
import { Repository } from '../support/repository';
import { FOLDER, plan, project, SESSION, session, UNKNOWN, WBS } from './sample';

async function start(files: Record<string, string>, params = {}) {
  const repository = new Repository(files);
  const client = await LspClient.start([repository.root], params);
  return { repository, client, uri: uriOf(repository.path(SESSION)) };
}

test('a closed file is underlined at the value, with a link to the rule', async () => {
  const { client, uri } = await start(project('M1E1S1T2'));
  expect(client.diagnostics(uri)).toMatchObject([
    {
      source: 'versona',
      code: 'unknown-work-item',
      message: expect.stringContaining('M1E1S1T1'),
      range: { start: { line: 3, character: 17 }, end: { line: 3, character: 25 } },
      codeDescription: { href: expect.stringMatching(/^file:.*\/docs\/rules\.md#unknown-work-item$/) },
    },
  ]);
});

test('findings follow unsaved text in another file, and the disk again once it closes', async () => {
  const { repository, client, uri } = await start(project('M1E1S1T2'));
  const wbs = uriOf(repository.path(WBS));
  await client.open(wbs, plan('M1E1S1T1'));
  await client.type(wbs, plan('M1E1S1T1', 'M1E1S1T2'));
  await eventually(() => expect(client.diagnostics(uri)).toEqual([]));
  await client.close(wbs);
  await eventually(() => expect(client.diagnostics(uri)).toHaveLength(1));
});

test('findings are sent again when the editor reloads the text that they were made for', async () => {
  const { repository, client, uri } = await start(project('M1E1S1T1'));
  await client.open(uri, session('M1E1S1T1'));
  await client.settled();
  repository.write(SESSION, session('M1E1S1T2'));
  await client.changedOnDisk(repository.path(SESSION));
  expect(await client.codes(uri)).toEqual(UNKNOWN);
  const sent = client.published.length;
  await client.type(uri, session('M1E1S1T2'));
  await client.settled();
  expect(client.published.slice(sent)).toMatchObject([{ uri, diagnostics: [{ code: 'unknown-work-item' }] }]);
});

test('a renamed or deleted folder is followed from one event for the folder', async () => {
  const { repository, client, uri } = await start(project('M1E1S1T2'));
  expect(client.watchers).toEqual([{ globPattern: '**/*' }]);
  const [before, after] = [
    repository.path('forge-logs/versona/qa'),
    repository.path('forge-logs/versona/ux'),
  ];
  const moved = uriOf(`${after}/s1/SESSION.md`);
  fs.renameSync(before, after);
  await client.changedOnDisk(before, after);
  expect([await client.codes(uri), await client.codes(moved)]).toEqual([[], UNKNOWN]);
  fs.rmSync(after, { recursive: true });
  await client.changedOnDisk(after);
  expect(await client.codes(moved)).toEqual([]);
});

test('a checkout that changes the plan and a session together shows no finding between them', async () => {
  const { repository, client } = await start(project('M1E1S1T1'));
  repository.write(WBS, plan('M1E1S1T2'));
  repository.write(SESSION, session('M1E1S1T2'));
  const others = Array.from({ length: 600 }, (_, index) => repository.path(`src/${index}.ts`));
  await client.changedOnDisk(repository.path(WBS), ...others, repository.path(SESSION));
  await eventually(() => expect(client.log).toEqual([expect.stringContaining('Followed 602 changes')]));
  await client.settled();
  expect(client.published).toEqual([]);
});

test('nothing is sent for a change that alters nothing shown', async () => {
  const { repository, client } = await start(project('M1E1S1T2'));
  const { changeCount } = client;
  repository.write('src/main.ts', '');
  await client.changedOnDisk(
    ...['src/main.ts', 'node_modules/a/b.js', '.git/objects/ab'].map((name) => repository.path(name)),
  );
  await client.settled();
  expect(client.changeCount).toBe(changeCount);

  repository.write(SESSION, `${session('M1E1S1T2')}More.\n`);
  await client.changedOnDisk(repository.path(SESSION));
  await client.settled();
  expect([client.published.length, client.changeCount]).toEqual([1, changeCount + 1]);
});

test('an unsaved edit is told to the views', async () => {
  const { client, uri } = await start(project('M1E1S1T1'));
  const { changeCount } = client;
  await client.open(uri, session('M1E1S1T2'));
  await eventually(() => expect(client.changeCount).toBeGreaterThan(changeCount));
});

test('a client without watchers sees the disk again when it saves', async () => {
  const { repository, client, uri } = await start(project('M1E1S1T1'), { capabilities: {} });
  await client.open(uri, session('M1E1S1T1'));
  await client.settled();
  repository.write(WBS, plan('M1E1S1T2'));
  await client.notify('textDocument/didSave', { textDocument: { uri } });
  expect(await client.codes(uri)).toEqual(UNKNOWN);
  expect(client.watchers).toEqual([]);
});

test('Helix, whose watchers tell only of its own writes, sees the disk again when it opens, saves or runs', async () => {
  const { repository, client, uri } = await start(project('M1E1S1T1'), {
    clientInfo: { name: 'helix', version: '25.07.1' },
    capabilities: {
      workspace: { didChangeWatchedFiles: { dynamicRegistration: true, relativePatternSupport: false } },
    },
  });
  repository.write(WBS, plan('M1E1S1T2'));
  await client.open(uri, session('M1E1S1T1'));
  expect(await client.codes(uri)).toEqual(UNKNOWN);

  repository.write(WBS, plan('M1E1S1T1'));
  await client.notify('textDocument/didSave', { textDocument: { uri } });
  expect(await client.codes(uri)).toEqual([]);

  repository.write(WBS, plan('M1E1S1T2'));
  await client.request('versona/run', { root: uriOf(repository.root), operation: 'status', input: {} });
  expect(await client.codes(uri)).toEqual(UNKNOWN);
  // They still tell of a file that it moves.
  expect(client.watchers).toEqual([{ globPattern: '**/*' }]);
});

test('a JSON syntax error is left to an editor that reports it, only while the file is open', async () => {
  const [handoff, text] = [`${FOLDER}/outputs/handoff.json`, '{ "summary": '];
  const options = { initializationOptions: { reportsJsonSyntax: true } };
  const { repository, client } = await start({ ...project('M1E1S1T1'), [handoff]: text }, options);
  const uri = uriOf(repository.path(handoff));
  expect(await client.codes(uri)).toContain('syntax-error');
  await client.open(uri, text, 'json');
  expect(await client.codes(uri)).not.toContain('syntax-error');
  await client.close(uri);
  expect(await client.codes(uri)).toContain('syntax-error');
});
