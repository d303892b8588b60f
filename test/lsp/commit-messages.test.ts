import path from 'node:path';
import { expect, test } from 'vitest';
import { eventually, LspClient, uriOf } from '../support/lsp-client';
import { Repository } from '../support/repository';
import { plan, project, WBS } from './sample';

const MESSAGE = 'Add login\n\nRefs: M1E1S1T2\n';
const ON_THE_ID = [{ code: 'unknown-work-item', range: { start: { line: 2, character: 6 } } }];

const boxOf = (root: string, index = 0) =>
  `vscode-scm:git/scm${index}/input?rootUri%3D${encodeURIComponent(encodeURIComponent(uriOf(root)))}`;

function committed(files: Record<string, string> = project('M1E1S1T1')) {
  const repository = new Repository(files).init();
  repository.commit('Plan the work');
  return repository;
}

test('the Source Control box is checked against its own repository, and again when the plan changes', async () => {
  const [repository, other] = [committed(), committed({ 'README.md': '' })];
  const client = await LspClient.start([other.root, repository.root]);
  const [box, otherBox] = [boxOf(repository.root), boxOf(other.root, 1)];
  await client.open(otherBox, MESSAGE, 'scminput');
  await client.open(box, MESSAGE, 'scminput');
  await eventually(() => expect(client.diagnostics(box)).toMatchObject(ON_THE_ID));
  expect(client.diagnostics(otherBox)).toEqual([]);

  repository.write(WBS, plan('M1E1S1T1', 'M1E1S1T2'));
  await client.changedOnDisk(repository.path(WBS));
  await eventually(() => expect(client.diagnostics(box)).toEqual([]));
});

test("COMMIT_EDITMSG is checked without its comments, by the repository's comment character", async () => {
  const repository = committed();
  repository.git(['config', 'core.commentChar', ';']);
  const client = await LspClient.start([repository.root]);
  const uri = uriOf(repository.path('.git/COMMIT_EDITMSG'));
  await client.open(uri, `${MESSAGE}; On branch M1E1S1T9\n`, 'git-commit');
  await eventually(() => expect(client.diagnostics(uri)).toMatchObject(ON_THE_ID));
  await client.close(uri);
  await eventually(() => expect(client.diagnostics(uri)).toEqual([]));
});

test.each(['named', 'unnamed'])(
  "a worktree's message is checked against the worktree's plan, its folder %s",
  async (folder) => {
    const repository = committed({ [WBS]: plan('M1E1S1T1', 'M1E1S1T2') });
    const outside = new Repository();
    repository.git(['worktree', 'add', '--quiet', outside.path('tree')]);
    outside.write(`tree/${WBS}`, plan('M1E1S1T1'));
    const client = await LspClient.start(folder === 'named' ? [repository.root, outside.path('tree')] : []);
    const uri = uriOf(repository.path('.git/worktrees/tree/COMMIT_EDITMSG'));
    await client.open(uri, MESSAGE, 'git-commit');
    await eventually(() => expect(client.diagnostics(uri)).toMatchObject(ON_THE_ID));
  },
);

test("a submodule's message belongs to the submodule, and its git folder is watched", async () => {
  const outer = committed({ [WBS]: plan('M1E1S1T2') });
  outer.git(['-c', 'protocol.file.allow=always', 'submodule', 'add', '--quiet', committed().root, 'inner']);
  const client = await LspClient.start([outer.path('inner')]);
  const gitFolder = outer.path('.git/modules/inner');
  await eventually(() =>
    expect(client.watchers).toMatchObject([{}, { globPattern: { baseUri: uriOf(gitFolder) } }]),
  );

  await client.settled();
  const { changeCount } = client;
  await client.changedOnDisk(path.join(gitFolder, 'HEAD'));
  await eventually(() => expect(client.changeCount).toBeGreaterThan(changeCount));

  // Opened last, as opening is told late and would pass for the news of HEAD.
  const uri = uriOf(path.join(gitFolder, 'COMMIT_EDITMSG'));
  await client.open(uri, MESSAGE, 'git-commit');
  await eventually(() => expect(client.diagnostics(uri)).toMatchObject(ON_THE_ID));
});

test('history is read only once the workspace is trusted, and follows new commits', async () => {
  const repository = committed();
  const hash = repository.commit('Add login\n\nRefs: M1E1S1T1');
  const client = await LspClient.start([repository.root], { initializationOptions: { isTrusted: false } });
  const [work] = await client.request('versona/children', { view: 'sparks' });
  const commits = async () =>
    (await client.request('versona/children', { view: 'sparks', parent: work!.id }))
      .filter(({ tags }) => tags?.includes('commit'))
      .map(({ input }) => input);
  const status = async () => (await client.request('versona/status', {}))!;
  await commits();
  await client.request('versona/run', { root: uriOf(repository.root), operation: 'check', input: {} });
  expect(await commits()).toEqual([]);
  expect((await status()).accessibleLabel).toMatch(/^Versona.*1 open session/);
  expect((await status()).accessibleLabel).not.toContain('commit');

  await client.notify('versona/trusted');
  await eventually(async () => expect(await commits()).toEqual([{ commit: hash }]));
  await eventually(async () =>
    expect((await status()).accessibleLabel).toMatch(/1 linked commit.*1 unclassified/),
  );

  const next = repository.commit('Test login\n\nRefs: M1E1S1T1');
  await client.changedOnDisk(repository.path('.git/refs/heads/main'));
  await eventually(async () => expect(await commits()).toEqual([{ commit: next }, { commit: hash }]));
});
