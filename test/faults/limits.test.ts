import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { expect, test, vi } from 'vitest';
import { REQUEST_LEDGER } from '../../server/src/artifacts/ledger/request-ledger';
import { problems } from '../../server/src/artifacts/reader';
import { limits } from '../../server/src/text/limits';
import { versona } from '../support/cli';
import { open } from '../support/fixture';
import { Repository } from '../support/repository';
import { TIMEOUT } from './seeds';

vi.setConfig({ testTimeout: TIMEOUT });

const MIB = 1024 * 1024;
const SMALL_HEAP = { env: { NODE_OPTIONS: '--max-old-space-size=256' } };
const WBS = 'docs/requirements/WBS.md';
const PLAN = '| Task ID | Task |\n|---|---|\n| M1E1S1T1 | Login |\n';
const page = (id: string) => `forge-logs/versona/qa/${id}/SESSION.md`;
const manifest = (id: string) => `forge-logs/versona/qa/${id}/session.manifest.json`;
const session = (id: string) =>
  `---\nsession_id: ${id}\nstarted_at: 2026-04-11T09:00:00Z\nwork_item_refs: [M1E1S1T1]\n---\n`;
const fill = (text: string, size = 8 * MIB - 200) => text.repeat(Math.floor(size / text.length));

function codesByFile(root: string) {
  const codes: Record<string, string[]> = {};
  for (const { file, code } of versona(root, ['check', '--json'], SMALL_HEAP).json.diagnostics)
    (codes[file] ??= []).push(code);
  return codes;
}

test('each file past a limit gives one finding in a small heap, and the others are still checked', () => {
  const aliases = Array.from({ length: 12 }, (_, n) => `a${n + 1}: &a${n + 1} [${`*a${n},`.repeat(9)}]`);
  const excessive = {
    [manifest('large')]: JSON.stringify({ title: fill('a', 50 * MIB) }),
    [manifest('deep')]: '['.repeat(200_000),
    [manifest('nested')]: '['.repeat(5000),
    [manifest('broken')]: `[${fill('x,')}`,
    [page('deep-yaml')]: `---\na: ${'['.repeat(200_000)}\n---\n`,
    [page('nested-yaml')]: `---\na: ${'['.repeat(5000)}\n---\n`,
    [page('aliases')]: `---\na0: &a0 x\n${aliases.join('\n')}\n---\n`,
    [page('blank')]: `---\n${fill('\n')}---\n`,
    [page('quotes')]: `${session('quotes')}${'> '.repeat(200_000)}a`,
    [page('lists')]: `${session('lists')}${'- '.repeat(200_000)}a`,
    [page('items')]: session('items') + fill('- a\n'),
    'forge/charge.md': PLAN + fill('| a | b |\n'),
    'docs/requirements/WBS.csv': `id,title\n${fill('a,b\n')}`,
    [REQUEST_LEDGER.file]: fill(`{"request_summary":"${'a'.repeat(300)}"}\n`, 120 * MIB),
    [REQUEST_LEDGER.file.replace('request-ledger', 'graph-analytics')]: `{"a":"${fill('a', MIB)}"}\n`,
  };
  const { root } = new Repository({
    ...excessive,
    [WBS]: PLAN,
    [page('binary')]: Buffer.from([0x89, 0, 0, 1, 2]),
    [page('s1')]: session('s1').replace('2026', 'soon'),
  });
  expect(codesByFile(root)).toEqual({
    ...Object.fromEntries(Object.keys(excessive).map((name) => [name, ['limit-exceeded']])),
    [page('binary')]: ['unreadable-file'],
    [page('s1')]: [expect.any(String)],
  });
});

test('large files that each fit in a small heap, and together do not, give findings and no crash', () => {
  const plans = Array.from({ length: 30 }, (_, plan) => {
    const rows = Array.from({ length: 20_000 }, (_, row) => `| M${plan + 1}E1S1T${row + 1} | Login |\n`);
    return [`docs/requirements/${plan}/WBS.md`, `| Task ID | Task |\n|---|---|\n${rows.join('')}`] as const;
  });
  // To suggest an id, every one in the plan is filed twice more.
  const unknown = session('s1').replace('S1T1', 'S2T1');
  const { root } = new Repository({ ...Object.fromEntries(plans), [page('s1')]: unknown });
  const { [page('s1')]: inSession, ...inPlans } = codesByFile(root);
  const refused = Object.values(inPlans);
  expect(inSession).toEqual(['unknown-work-item']);
  expect(new Set(refused.flat())).toEqual(new Set(['limit-exceeded']));
  expect(refused.length).toBeLessThan(plans.length);
});

test('a large file is weighed against the memory that many small ones leave', () => {
  const charge = (number: number, rows: number) =>
    `| Spark ID | Status |\n|-|-|\n${Array.from({ length: rows }, (_, row) => `|M${number}E1S1T${row + 1}|done|\n`).join('')}`;
  const small = Array.from({ length: 600 }, (_, n) => [`forge/charge-archive/a${n}.md`, charge(n + 1, 750)]);
  const large = [1, 2, 3].map((n) => [`forge/charge-archive/z${n}.md`, charge(9000 + n, 55_000)]);
  const { root } = new Repository(Object.fromEntries([[WBS, '# Plan\n'], ...small, ...large]));
  expect(codesByFile(root)).toEqual(Object.fromEntries(large.map(([name]) => [name, ['limit-exceeded']])));
});

test('a link through thousands of folders is only a broken link', () => {
  const { root } = new Repository({ [WBS]: `${PLAN}\n[a](${'a/'.repeat(3000)}x.md)\n` });
  expect(codesByFile(root)).toEqual({ [WBS]: ['broken-link'] });
});

test('ledgers that take much of a small heap are still compared with the last commit', () => {
  const lines = Array.from(
    { length: 100_000 },
    (_, line) =>
      `{"ledger_entry_id":"r${line}","recorded_at":"2026-04-11T09:00:00Z","work_item_refs":[],"status":"in_session"}\n`,
  );
  const [april, may] = ['04', '05'].map((month) => `${REQUEST_LEDGER.shards}/2026-${month}.jsonl`);
  const repository = new Repository({
    [april]: lines.slice(0, 60_000).join(''),
    [may]: lines.slice(60_000).join(''),
  });
  repository.init();
  repository.commit('Start');
  fs.writeFileSync(repository.path(april), lines.slice(1, 60_000).join(''));
  expect(codesByFile(repository.root)).toEqual({ [april]: ['rewritten-ledger'] });
});

test('a file full of faults shows the first thousand, and says that there are more', async () => {
  const findings = await open({
    [REQUEST_LEDGER.file]: Array.from({ length: 5000 }, (_, line) => `x${line}\n`).join(''),
  }).checker.allFindings();
  expect(findings).toHaveLength(limits.findings);
  expect(findings.at(-1)!.message).toContain('more such findings than the 1000 shown');
});

test('the first file past the most that are read says so', async () => {
  const names = Array.from({ length: limits.artifactFiles + 5 }, (_, index) => `docs/adr/${index}-a.md`);
  const { workspace } = open(Object.fromEntries(names.map((name) => [name, ''])));
  expect([...workspace.facts.paths]).toHaveLength(limits.artifactFiles + 1);
  expect(workspace.facts.get(problems, 'limit-exceeded')).toHaveLength(1);
});

test.skipIf(process.platform === 'win32')(
  'pipes, loops and links out of the root hang nothing and leak nothing',
  () => {
    const outside = new Repository({ 'secret.md': 'OUTSIDE-THE-ROOT' });
    const repository = new Repository({
      [WBS]: PLAN,
      [page('s1')]: session('s1'),
      'forge-logs/versona/qa/s1/outputs/a.md': '',
    });
    const run = (...args: string[]) => {
      const { status, stdout, stderr } = versona(repository.root, args, SMALL_HEAP);
      expect(stdout + stderr).not.toMatch(/OUTSIDE-THE-ROOT|unexpectedly|Please report/);
      return status;
    };
    expect(run('evidence', 'new', 'pack', '--ref', 'M1E1S1T1')).toBe(0);
    const pack = versona(repository.root, ['list', 'evidence', '--json']).json.items[0].file.replace(
      /\/[^/]+$/,
      '',
    );
    for (const folder of [pack, 'forge-logs/versona/qa/s1/outputs', 'docs/requirements']) {
      execFileSync('mkfifo', [repository.path(`${folder}/pipe.md`)]);
      const links = {
        'loop.md': 'loop.md',
        up: '..',
        'out.md': outside.path('secret.md'),
        away: outside.root,
        'piped.md': 'pipe.md',
      };
      for (const [name, target] of Object.entries(links))
        fs.symlinkSync(target, repository.path(`${folder}/${name}`));
    }
    execFileSync('mkfifo', [outside.path('pipe')]);
    expect([run('check'), run('session', 'close', 's1')]).toEqual([0, 0]);
    for (const name of [`${pack}/pipe.md`, `${pack}/loop.md`, outside.path('pipe')])
      expect(run('evidence', 'add', 'pack', name), name).not.toBe(0);
    expect(run('bundle', 'export', outside.path('all.zip'))).toBe(0);
    expect(outside.read('all.zip')).not.toMatch(/pipe\.md|loop\.md|out\.md|away\//);

    fs.rmSync(repository.path(REQUEST_LEDGER.file), { force: true });
    fs.mkdirSync(repository.path(REQUEST_LEDGER.file.replace(/\/[^/]+$/, '')), { recursive: true });
    execFileSync('mkfifo', [repository.path(REQUEST_LEDGER.file)]);
    expect(run('intake', '--summary', 'Into a pipe')).toBe(1);
  },
);

test('front matter that is mostly blank lines is read, where a search for comments would not end', async () => {
  const text = session('s1').replace('\n', `\n${`${' '.repeat(100)}\n`.repeat(40_000)}`);
  expect(await open({ [WBS]: PLAN, [page('s1')]: text }).findings()).toEqual([]);
});

test('a long line of dashes or arrows is no deep nesting', async () => {
  const body = `\n${'- '.repeat(100)}\n\n~~~\n${'>'.repeat(200)}\n~~~\n`;
  expect(await open({ [WBS]: PLAN, [page('s1')]: session('s1') + body }).findings()).toEqual([]);
});

test.skipIf(process.platform === 'win32' || process.getuid?.() === 0)(
  'an unreadable file is one finding',
  () => {
    const repository = new Repository({ [WBS]: PLAN, [page('s1')]: session('s1') });
    fs.chmodSync(repository.path(page('s1')), 0);
    expect(codesByFile(repository.root)).toEqual({ [page('s1')]: ['unreadable-file'] });
  },
);
