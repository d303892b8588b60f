import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { shimsFor, writeShims } from '../../client/src/terminal/shims';
import { CLI, versona } from '../support/cli';
import { Repository } from '../support/repository';

const PLAN = '| Task ID | Task |\n|-|-|\n| M1E1S1T1 | Login |\n';
const PATH = (process.env.PATH ?? '')
  .split(path.delimiter)
  .filter((folder) => !fs.existsSync(path.join(folder, 'versona')));

const planned = (files: Record<string, string> = {}) =>
  new Repository({ 'docs/requirements/WBS.md': PLAN, ...files }).init();
const install = (root: string) => versona(root, ['init', '--hooks', '--json']);

function commit(cwd: string, message: string, bin?: string) {
  const args = [
    '-c',
    'user.name=Dev',
    '-c',
    'user.email=dev@example.com',
    'commit',
    '--allow-empty',
    '-m',
    message,
  ];
  const env = { ...process.env, PATH: [...(bin ? [bin] : []), ...PATH].join(path.delimiter) };
  return spawnSync('git', args, { cwd, env, encoding: 'utf8' });
}

async function shim(folder = new Repository().path("it's a bin")) {
  await writeShims(folder, shimsFor(process.execPath, CLI, process.platform));
  return folder;
}

async function expectGuarded(cwd: string) {
  const bin = await shim();
  expect(commit(cwd, 'Add login M1E1S1T9', bin)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^Commit refused\. Unknown work item M1E1S1T9/),
  });
  expect(commit(cwd, 'Add login M1E1S1T1', bin)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('Refers to M1E1S1T1'),
  });
}

function script(repository: Repository, name: string, text: string) {
  repository.write(name, Buffer.from(text, 'latin1'));
  fs.chmodSync(repository.path(name), 0o755);
}

test('commits are accepted and refused, in a worktree too', async () => {
  const repository = planned();
  repository.commit('Plan');
  const worktree = new Repository().path('tree');
  repository.git(['worktree', 'add', worktree]);
  install(worktree);
  expect(install(repository.root).json.hook).toBeUndefined();
  await expectGuarded(repository.root);
  await expectGuarded(worktree);
});

test('a commit goes through with a note where Versona is missing or cannot judge', async () => {
  const repository = planned();
  install(repository.root);
  expect(commit(repository.root, 'M1E1S1T9')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('not installed'),
  });
  await shim(repository.path('node_modules/.bin'));
  expect(commit(repository.root, 'M1E1S1T9').status).toBe(1);
  repository.write('forge/versona.config.yaml', 'rules: [');
  expect(commit(repository.root, 'M1E1S1T9')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('could not check'),
  });
});

test('a root below the top of the repository is checked', async () => {
  const repository = new Repository({ "kim's café/docs/requirements/WBS.md": PLAN }).init();
  expect(install(repository.path("kim's café")).json.files).toContain('../.git/hooks/commit-msg');
  await expectGuarded(repository.root);
});

test('each of two roots judges the commits that change it', async () => {
  const repository = new Repository({
    "kim's café/docs/requirements/WBS.md": PLAN,
    'shop/docs/requirements/WBS.md': PLAN.replace('T1', 'T2'),
  }).init();
  repository.commit('Plan');
  const roots = ["kim's café", 'shop'].map((name) => repository.path(name));
  roots.forEach(install);
  for (const root of roots) {
    expect(install(root).json.files).toEqual([]);
    expect(versona(root, ['sync', '--check']).status).toBe(0);
  }
  await expectGuarded(repository.root);
  const bin = await shim();
  expect(commit(repository.root, 'M1E1S1T2', bin).status).toBe(0);

  repository.write('shop/cart.js', '');
  repository.git(['add', 'shop/cart.js']);
  expect(commit(repository.root, 'M1E1S1T1', bin).status).toBe(1);
  expect(commit(repository.root, 'M1E1S1T2', bin).status).toBe(0);
  fs.rmSync(repository.path('shop'), { recursive: true });
  await expectGuarded(repository.root);
});

test.each([
  ['ends in exit', '#!/bin/sh -eu\n# caf\xe9\necho "$1" >> ran\nexit 0\n'],
  ['ends in exec', '#!/usr/bin/env bash\nexec touch ran'],
  ['is not sh', "#!/usr/bin/env node\nrequire('fs').copyFileSync(process.argv[2], 'ran');\n"],
])('a hook that %s still runs', async (_name, text) => {
  const repository = planned();
  script(repository, '.git/hooks/commit-msg', text);
  install(repository.root);
  await expectGuarded(repository.root);
  expect(fs.existsSync(repository.path('ran'))).toBe(true);
  const kept = text.includes('node') ? 'commit-msg.before-versona' : 'commit-msg';
  expect(
    fs
      .readFileSync(repository.path(`.git/hooks/${kept}`), 'latin1')
      .replace(/# versona:begin[^]*versona:end.*\n/, ''),
  ).toBe(text);
  expect(install(repository.root).json.files).toEqual([]);
});

test('a linked hook keeps its name and its say, and its target is not written', async () => {
  const repository = planned();
  const text = '#!/bin/sh\n[ "$(basename "$0")" = commit-msg ] && ! grep -q WIP "$1"\n';
  script(repository, 'tools/hooks.sh', text);
  fs.mkdirSync(repository.path('.git/hooks'), { recursive: true });
  fs.symlinkSync('../../tools/hooks.sh', repository.path('.git/hooks/commit-msg'));
  install(repository.root);
  await expectGuarded(repository.root);
  expect(commit(repository.root, 'WIP').status).toBe(1);
  expect(repository.read('tools/hooks.sh')).toBe(text);
});

test('core.hooksPath is followed within the repository, and not beyond it', async () => {
  const repository = planned();
  repository.git(['config', 'core.hooksPath', '.githooks']);
  expect(install(repository.root).json.files).toContain('.githooks/commit-msg');
  await expectGuarded(repository.root);

  const shared = new Repository().root;
  repository.git(['config', 'core.hooksPath', shared]);
  expect(install(repository.root)).toMatchObject({
    status: 1,
    json: { files: [], notes: [{ code: 'shared-hooks' }] },
  });
  expect(fs.readdirSync(shared)).toEqual([]);
});

test("husky's generated folder is left alone", async () => {
  const repository = planned({ '.husky/commit-msg': 'touch ran\n' });
  script(repository, '.husky/_/commit-msg', '#!/bin/sh\nsh -e .husky/commit-msg "$@"\n');
  repository.git(['config', 'core.hooksPath', '.husky/_']);
  expect(install(repository.root).json.hook.path).toBe('.husky/commit-msg');
  await expectGuarded(repository.root);
  expect(fs.existsSync(repository.path('ran'))).toBe(true);
});

test('a hook that was switched off is not switched on', () => {
  const repository = planned();
  repository.write('.git/hooks/commit-msg', '#!/bin/sh\nexit 1\n');
  expect(install(repository.root).json.notes).toMatchObject([{ code: 'disabled-hook' }]);
});

test('Windows gets a shim for cmd, and one for the sh that runs hooks', () => {
  const shims = shimsFor('C:\\100%\\Code.exe', 'C:\\ext\\cli.js', 'win32');
  expect(shims.get('versona.cmd')).toContain(
    'set ELECTRON_RUN_AS_NODE=1\r\n"C:\\100%%\\Code.exe" "C:\\ext\\cli.js" %*\r\n',
  );
  expect(shims.get('versona')).toContain(`exec 'C:/100%/Code.exe' 'C:/ext/cli.js' "$@"`);
});
