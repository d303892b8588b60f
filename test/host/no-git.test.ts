import fs from 'node:fs';
import { expect, test } from 'vitest';
import { NodeHost } from '../../server/src/host/node-host';
import { versona } from '../support/cli';
import { openHost } from '../support/fixture';
import { Repository } from '../support/repository';

const PLAN = { 'docs/requirements/WBS.md': '| ID | Title |\n|-|-|\n| M1E1S1 | Login |\n' };

test('in an untrusted workspace, whatever needs git says that trust is what it lacks', async () => {
  const { run } = openHost(new NodeHost(new Repository(PLAN).init().root, { isTrusted: () => false }));
  const why = 'Git does not run in Restricted Mode. Trust this workspace';
  expect((await run('status')).text).toContain(`unknown. ${why}`);
  expect((await run('report', { kind: 'activity' })).text).toContain(why);
  await expect(run('check-commit', { range: 'HEAD' })).rejects.toThrow(why);
  await expect(run('work start', { id: 'M1E1S1', branch: true })).rejects.toThrow(why);
});

test('no repository, no git and a broken git are told apart', () => {
  const repository = new Repository(PLAN);
  const status = (env = {}) => versona(repository.root, ['status'], { env: { LC_ALL: 'C', ...env } }).stdout;
  expect(status()).toContain('This is not a git repository.');
  repository.init();
  expect(status({ PATH: repository.path('docs') })).toContain('Git cannot be found.');
  repository.write('.git/config', '[');
  expect(status()).toContain('Git fails here (fatal: bad config line');
});

test.runIf(process.getuid?.() === 0)("another user's repository is not called no repository", () => {
  const { root } = new Repository(PLAN).init();
  fs.chownSync(root, 12345, 12345);
  const env = { HOME: root, XDG_CONFIG_HOME: root };
  expect(versona(root, ['check-commit', '--range', 'HEAD'], { env }).stderr).toContain(
    'another user owns it',
  );
});
