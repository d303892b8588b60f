import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { versona } from '../support/cli';
import { Repository } from '../support/repository';

const WBS = { 'docs/requirements/WBS.md': '| Task ID | Task |\n|---|---|\n| M1E1S1T1 | Login |\n' };

test('--strict fails on an unknown id, and not on an unlinked message', () => {
  const { root } = new Repository(WBS);
  const run = (input: string) => versona(root, ['check-commit', '-', '--strict', '--json'], { input });
  expect(run('Add m1e1s1t1 (#3)')).toMatchObject({
    status: 0,
    json: { diagnostics: [], refs: ['M1E1S1T1', '#3'] },
  });
  expect(run('Tidy')).toMatchObject({ status: 0, json: { diagnostics: [{ code: 'unlinked-commit' }] } });
  expect(run('Add\n\nRefs M1E1S1T2')).toMatchObject({
    status: 1,
    json: { diagnostics: [{ line: 3, column: 6 }] },
  });
});

test('works in any git repository, with its comment character', () => {
  const repository = new Repository({ message: '#12 Tidy\n; M1E2\n' }).init();
  const refs = () => versona(repository.root, ['check-commit', 'message', '--json']).json.refs;
  expect(refs()).toEqual(['M1E2']);
  repository.git(['config', 'core.commentChar', ';']);
  expect(refs()).toEqual(['#12']);
});

test('works in a worktree, whose message file lies outside it', () => {
  const repository = new Repository(WBS).init();
  repository.commit('Plan');
  repository.git(['config', 'core.commentChar', ';']);
  repository.git(['worktree', 'add', '--quiet', 'linked']);
  const file = repository.git(['-C', 'linked', 'rev-parse', '--git-path', 'COMMIT_EDITMSG']);
  fs.writeFileSync(file, 'Add M1E1S1T2\n; M9E9\n');
  expect(versona(repository.path('linked'), ['check-commit', file, '--json']).json).toMatchObject({
    refs: ['M1E1S1T2'],
    summary: { warnings: 1 },
  });
});

test('a range is checked oldest first, with comment-like lines, and merges need no reference', () => {
  const repository = new Repository(WBS).init();
  const base = repository.commit('Before M8E8');
  repository.git(['switch', '--quiet', '--create', 'topic']);
  repository.commit('#7 Start');
  const faulty = repository.commit('Add M1E1S1T2');
  repository.git(['switch', '--quiet', 'main']);
  repository.git(['merge', '--no-ff', '--message', 'Join', 'topic']);
  expect(versona(repository.root, ['check-commit', '--range', `${base}..HEAD`, '--json']).json).toMatchObject(
    {
      commits_checked: 3,
      refs: ['#7', 'M1E1S1T2'],
      diagnostics: [{ file: faulty.slice(0, 12), code: 'unknown-work-item' }],
    },
  );
});

test.each([
  [[], 'invalid-input'],
  [['-', '--range', 'HEAD'], 'invalid-input'],
  [['missing'], 'unreadable-file'],
  [['docs'], 'unreadable-file'],
  [['--range', 'nowhere..HEAD'], 'invalid-range'],
  [['--range', '--output=written'], 'invalid-range'],
])('%j is wrong usage', (args, code) => {
  const repository = new Repository(WBS).init();
  repository.commit('Plan');
  expect(versona(repository.root, ['check-commit', ...args, '--json'])).toMatchObject({
    status: 2,
    json: { error: { code } },
  });
  expect(repository.git(['status', '--porcelain'])).toBe('');
});

test('--format github annotates a commit without naming a file', () => {
  const repository = new Repository(WBS).init();
  const hash = repository.commit('Add M1E1S1T2');
  const { stdout, status } = versona(repository.root, [
    'check-commit',
    '--range',
    'HEAD',
    '--format',
    'github',
  ]);
  expect([status, stdout.trim()]).toEqual([
    0,
    `::warning title=Versona unknown-work-item::${hash.slice(0, 12)}: Unknown work item M1E1S1T2. Did you mean M1E1S1T1 (Login)?`,
  ]);
});

test("git's status shows the comment character, even one set for this commit alone", () => {
  const { root } = new Repository(WBS);
  const input = 'Add M1E1S1T1\n\n#3 is mended too.\n\n; On branch M1E1S1T9\n;\tmodified:   a.ts\n;\n';
  expect(versona(root, ['check-commit', '-', '--json'], { input }).json.refs).toEqual(['M1E1S1T1', '#3']);
});

test('a range that a shallow clone cuts short is refused, and one within it is checked', () => {
  const [origin, clone] = [new Repository(WBS).init(), new Repository()];
  origin.importCommits(['Start', 'Add M1E1S1T9', 'Add M1E1S1T1', 'Test M1E1S1T1']);
  origin.git(['branch', 'base', 'HEAD~3']);
  clone.git(['clone', '--depth=2', '--no-single-branch', pathToFileURL(origin.root).href, '.']);
  const run = (range: string) => versona(clone.root, ['check-commit', '--range', range, '--json']).json;
  expect(run('origin/base..HEAD').error.message).toContain('fetch-depth: 0');
  expect(run('HEAD~1..HEAD').commits_checked).toBe(1);
});
