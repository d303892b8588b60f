import { expect, test } from 'vitest';
import { NodeHost } from '../../server/src/host/node-host';
import { activityOf } from '../../server/src/tracking/activity';
import { commitsForWork, filesTouchedBy } from '../../server/src/tracking/history';
import { GIT_STATE } from '../../server/src/workspace/changed-paths';
import { openHost } from '../support/fixture';
import { Repository } from '../support/repository';

const workspaceOf = (repository: Repository) => openHost(new NodeHost(repository.root)).workspace;

test('after a commit, a merge, a rewrite, a switch or a new .mailmap, it equals a cold start', async () => {
  const repository = new Repository().init();
  const first = repository.commit('One M1E1');
  const workspace = workspaceOf(repository);
  await activityOf(workspace);
  const steps = [
    () => repository.commit('Two'),
    () => repository.git(['checkout', '--quiet', '-b', 'side', first]),
    () => repository.commit('Side'),
    () => repository.git(['merge', '--quiet', '--no-edit', 'main']),
    () => repository.git(['commit', '--quiet', '--amend', '--message', 'Rewritten']),
    () => repository.write('.mailmap', '<new@example.com> <dev@example.com>\n'),
  ];
  for (const step of steps) {
    step();
    workspace.update([step === steps.at(-1) ? '.mailmap' : GIT_STATE]);
    expect(await activityOf(workspace)).toEqual(await activityOf(workspaceOf(repository)));
  }
  expect((await activityOf(workspace)).merges).toMatchObject([{ contributor: 'new@example.com' }]);
});

test('a cancelled read fails no other, and files follow their commits', async () => {
  const repository = new Repository({ 'a.ts': '1' }).init();
  const hash = repository.commit('One M1E1');
  const workspace = workspaceOf(repository);
  const [cancelled, files] = await Promise.allSettled([
    activityOf(workspace, {}, { signal: AbortSignal.abort() }),
    commitsForWork(workspace, 'M1E1').then((commits) => filesTouchedBy(workspace, commits)),
  ]);
  expect(cancelled.status).toBe('rejected');
  expect(files).toMatchObject({ value: [{ path: 'a.ts', commits: [hash] }] });
});

test('an author without an address, or whose name is not UTF-8, still counts', async () => {
  const repository = new Repository().init();
  const header = `tree ${repository.git(['write-tree'])}\nauthor Jos\xe9 <> 1 +0000\ncommitter D <d@example.com> 1 +0000`;
  repository.write('raw', Buffer.from(`${header}\n\nOdd \x1b[2J\n`, 'latin1'));
  repository.git([
    'update-ref',
    'HEAD',
    repository.git(['hash-object', '-w', '-t', 'commit', '--literally', 'raw']),
  ]);
  expect((await activityOf(workspaceOf(repository))).commits).toMatchObject([{ contributor: 'jos\uFFFD' }]);
});
