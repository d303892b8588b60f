import { expect, test } from 'vitest';
import { NodeHost } from '../../server/src/host/node-host';
import { commitsForWork, commitsOn } from '../../server/src/tracking/history';
import { GIT_STATE } from '../../server/src/workspace/changed-paths';
import { openHost } from '../support/fixture';
import { Repository } from '../support/repository';

const at = (date: string) => ({ GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date });
const workspaceOf = (repository: Repository) => openHost(new NodeHost(repository.root)).workspace;
const subjects = (commits: readonly { subject: string }[]) => commits.map(({ subject }) => subject);

test('there are no commits without git, or before the first', async () => {
  for (const repository of [new Repository(), new Repository().init()]) {
    expect(await commitsForWork(workspaceOf(repository), 'M1E1')).toEqual([]);
    expect(await commitsOn(workspaceOf(repository), '2026-04-11')).toEqual([]);
  }
});

test('a long message with separators and wide characters is read whole', async () => {
  const repository = new Repository().init();
  const hash = repository.commit(
    `Añadir\n\n\x1e\x1f${'語'.repeat(40_000)} M1E1`,
    at('2026-04-11T09:00:00+02:00'),
  );
  repository.commit('Other');
  expect(await commitsForWork(workspaceOf(repository), 'm1e1')).toEqual([
    {
      hash,
      subject: 'Añadir',
      author: 'Dev',
      email: 'dev@example.com',
      date: '2026-04-11T09:00:00+02:00',
      isMerge: false,
      refs: ['M1E1'],
    },
  ]);
});

test('a day is the author date in the configured time zone', async () => {
  const repository = new Repository({
    'forge/versona.config.yaml': 'cadence: { timezone: Asia/Tokyo }',
  }).init();
  repository.commit('Old M1E1', at('2026-01-01T00:00:00Z'));
  repository.commit('Eve', at('2026-04-10T14:59:00Z'));
  repository.commit('Dawn', at('2026-04-10T15:01:00Z'));
  repository.commit('Rebased', { ...at('2026-04-11T01:00:00Z'), GIT_AUTHOR_DATE: '2026-04-01T00:00:00Z' });
  const workspace = workspaceOf(repository);
  expect(subjects(await commitsOn(workspace, '2026-04-11'))).toEqual(['Dawn']);
  expect(subjects(await commitsForWork(workspace, 'M1E1'))).toEqual(['Old M1E1']);
});

test('follows new commits, and a change of plan', async () => {
  const repository = new Repository().init();
  const workspace = workspaceOf(repository);
  expect(await commitsForWork(workspace, 'M1E1')).toEqual([]);
  repository.commit('Start M1E1 for job-1');
  workspace.update([GIT_STATE]);
  expect(await commitsForWork(workspace, 'M1E1')).toHaveLength(1);
  expect(await commitsForWork(workspace, 'JOB-1')).toEqual([]);
  repository.write('docs/requirements/WBS.md', '| Task ID | Task |\n|---|---|\n| JOB-1 | Login |\n');
  workspace.update(['docs']);
  expect(await commitsForWork(workspace, 'JOB-1')).toHaveLength(1);
});

test('git rejects when it fails silently, unless that status is an answer', async () => {
  const git = (await new NodeHost(new Repository({ '.gitignore': 'out\n' }).init().root).git())!;
  await expect(git.run(['check-ignore', 'src'])).rejects.toThrow('status 1');
  expect(await git.run(['check-ignore', 'src'], { allowedStatuses: [1] })).toBe('');
  expect(await git.run(['check-ignore', '--stdin'], { input: 'src\nout\n' })).toBe('out\n');
});
