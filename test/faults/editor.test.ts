import fs from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { makeDemo } from '../../scripts/demo/make-demo';
import { catalogue } from '../../server/src/operations';
import type { Input, TreeNode } from '../../server/src/protocol';
import { eventually, LspClient, uriOf } from '../support/lsp-client';
import { Repository } from '../support/repository';
import { TIMEOUT } from './seeds';

vi.setConfig({ testTimeout: TIMEOUT });

const WBS = 'docs/requirements/WBS.md';
const planOf = (id: string) => `| Task ID | Task |\n|---|---|\n| ${id} | Work |\n`;

/** Leaves only stand-ins on the PATH, and gives the way to read what they were asked. */
function recordPrograms() {
  const bin = new Repository({ calls: '' });
  for (const name of ['git', 'sh', 'bash', 'node', 'npm']) {
    bin.write(name, `#!/bin/sh\necho ${name} "$@" >> '${bin.path('calls')}'\nexit 1\n`);
    fs.chmodSync(bin.path(name), 0o755);
  }
  for (const name of ['PATH', 'HOME', 'XDG_CONFIG_HOME']) vi.stubEnv(name, bin.root);
  onTestFinished(() => void vi.unstubAllEnvs());
  return () => bin.read('calls');
}

/** Answers each question with its first choice, and yes to all. */
async function answersFor(client: LspClient, root: string, operation: string) {
  let input: Input = {};
  for (;;) {
    const { questions } = await client.request('versona/interview', { root, operation, input });
    const question = questions.find(({ key, kind }) => !(key in input) && kind !== 'entries');
    if (!question) return input;
    const first = 'choices' in question ? question.choices?.[0]?.value : undefined;
    const answer =
      question.kind === 'confirm'
        ? true
        : question.kind === 'many'
          ? first
            ? [first]
            : []
          : (first ?? 'text');
    input = { ...input, [question.key]: answer };
  }
}

test.skipIf(process.platform === 'win32')(
  'in Restricted Mode validation works, and nothing is run',
  async () => {
    const repository = new Repository();
    makeDemo(repository.root);
    repository.write('agents/recipes/own/run.sh', 'git status\n');
    const calls = recordPrograms();
    const client = await LspClient.start([repository.root], { initializationOptions: { isTrusted: false } });
    const root = uriOf(repository.root);
    await eventually(() =>
      expect(client.published.flatMap(({ diagnostics }) => diagnostics.map(({ code }) => code))).toContain(
        'invalid-value',
      ),
    );

    const message = uriOf(repository.path('.git/COMMIT_EDITMSG'));
    await client.open(message, 'Work on M1E1S1T1\n', 'git-commit');
    const plan = uriOf(repository.path(WBS));
    await client.open(plan, repository.read(WBS));
    const lines = repository.read(WBS).split('\n');
    const line = lines.findIndex((text) => text.includes('M1E1S1T1'));
    const places = {
      [plan]: { line, character: lines[line]!.indexOf('M1E1S1T1') + 2 },
      [message]: { line: 0, character: 10 },
    };
    for (const [uri, position] of Object.entries(places)) {
      for (const feature of [
        'hover',
        'completion',
        'definition',
        'references',
        'codeLens',
        'codeAction',
        'documentLink',
      ]) {
        const params = {
          textDocument: { uri },
          position,
          range: { start: position, end: position },
          context: { diagnostics: [] },
        };
        await client.connection.sendRequest(`textDocument/${feature}`, params);
      }
    }
    for (const view of ['sessions', 'sparks', 'evidence', 'imports'] as const) {
      const nodes: TreeNode[] = await client.request('versona/children', { view });
      for (const { id, children } of nodes)
        if (children) nodes.push(...(await client.request('versona/children', { view, parent: id })));
    }
    await client.notify('versona/gitChanged');
    await client.request('versona/status', { root });
    await client.request('versona/dashboard', { root, query: {} });
    await client.request('versona/drawTrace', { root, id: 'M1E1S1T1' });

    const runs: [string, Input][] = [
      ['evidence new', { pack: 'own', ref: ['M1E1S1T1'] }],
      ['evidence run', { pack: 'own', type: 'tests_pass', command: ['npm', 'test'] }],
      ['check-commit', { range: 'HEAD~1..HEAD' }],
      ['recipe run', { name: 'own' }],
      ['gate', { id: 'M1E2S1T1' }],
      ['init', { hooks: true }],
      ['work start', { id: 'M2E1S1T1', worktree: true }],
    ];
    const outcomes = [];
    for (const [operation, input] of runs)
      outcomes.push(await client.request('versona/run', { root, operation, input }));
    const untrusted = { error: { code: 'untrusted-workspace' } };
    expect([outcomes[1], outcomes[3]]).toMatchObject([untrusted, untrusted]);
    for (const { name: operation } of catalogue) {
      // An interview may refuse, as a run may.
      const input = await answersFor(client, root, operation).catch(() => ({}));
      await client.request('versona/run', { root, operation, input });
    }
    expect(calls()).toBe('');

    await client.notify('versona/trusted');
    await client.request('versona/run', { root, operation: 'status', input: {} });
    expect(calls()).toContain('git ');
  },
);

test('with two roots, one far below its git top, a command sees and changes only its own', async () => {
  const [inner, id] = ['products/Новый #1 продукт', 'M2E1S1T1'];
  const one = new Repository({ [WBS]: planOf('M1E1S1T1') });
  const two = new Repository({ [`${inner}/${WBS}`]: planOf(id) }).init();
  two.commit(`Plan ${id}`);
  const client = await LspClient.start([one.root, two.path(`${inner}/docs`)]);
  const run = (folder: string, operation: string, input: Input) =>
    client.request('versona/run', { root: uriOf(folder), operation, input });

  expect(await run(one.root, 'work start', { id })).toHaveProperty('error');
  expect(await run(two.path(inner), 'work start', { id })).toHaveProperty('result.files', [
    'forge/charge.md',
  ]);
  expect(await run(two.path(inner), 'trace', { id })).toHaveProperty(
    'text',
    expect.stringContaining(`Plan ${id}`),
  );
  expect([fs.readdirSync(one.root), two.git(['status', '--porcelain', '-z', '-uall'])]).toEqual([
    ['docs'],
    `?? ${inner}/forge/charge.md\0`,
  ]);
});
