import { execFile } from 'node:child_process';
import fs from 'node:fs';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { CLI, versona } from '../support/cli';
import { keepMidnightAway } from '../support/clock';
import { Repository } from '../support/repository';

const IDS = Array.from({ length: 7 }, (_, index) => `M1E1S1T${index + 1}`);
const FILES = {
  'docs/requirements/WBS.md': `| Task ID | Task |\n|---|---|\n${IDS.map((id) => `| ${id} | Work |`).join('\n')}`,
};

test('twenty processes all write, past a lock that a killed one left and a last line without its end', async () => {
  keepMidnightAway();
  const repository = new Repository(FILES);
  const { root } = repository;
  const [ledger] = versona(root, ['intake', '--summary', 'first', '--json']).json.files;
  repository.write(ledger, repository.read(ledger).trimEnd());
  fs.mkdirSync(repository.path('.versona.lock'));
  const commands = [
    ...IDS.flatMap((id) => [
      ['charge', 'add', id],
      ['ember', 'add', id],
    ]),
    ...IDS.slice(1).map((id) => ['intake', '--summary', id]),
  ];
  await Promise.all(
    commands.map((args) => promisify(execFile)(process.execPath, [CLI, ...args], { cwd: root })),
  );

  const titles = (kind: string) =>
    versona(root, ['list', kind, '--json'])
      .json.items.map(({ title }: { title: string }) => title)
      .sort();
  expect(titles('decisions')).toEqual(IDS);
  expect(titles('requests')).toEqual([...IDS.slice(1), 'first']);
  expect(repository.read('forge/charge.md').match(/M1\w+/g)!.sort()).toEqual(IDS);
  expect(repository.read('forge/charge.md').match(/\| planned \|/g)).toHaveLength(7);
  expect(fs.existsSync(repository.path('.versona.lock'))).toBe(false);
}, 180_000);

test('a branch and a worktree are made whole or not at all', () => {
  const repository = new Repository({ ...FILES, '.worktrees/M1E1S1T3/mine.txt': 'Mine\n' }).init();
  repository.commit('Plan');
  const start = (...args: string[]) => versona(repository.root, ['work', 'start', ...args]).status;
  const branches = () => repository.git(['branch', '--format=%(refname:short)']).split('\n');

  expect([start('M1E1S1T1', '--branch', '--dry-run'), start('M1E1S1T3', '--worktree')]).toEqual([0, 1]);
  expect([branches(), repository.git(['status', '--porcelain'])]).toEqual([['main'], '']);
  expect([start('M1E1S1T1', '--branch'), start('M1E1S1T2', '--worktree')]).toEqual([0, 0]);
  expect(repository.git(['branch', '--show-current'])).toBe('feature/M1E1S1T1-work');
  expect(repository.git(['-C', '.worktrees/M1E1S1T2', 'branch', '--show-current'])).toBe(
    'feature/M1E1S1T2-work',
  );
  expect(repository.git(['status', '--porcelain'])).toBe('?? forge/');
});
