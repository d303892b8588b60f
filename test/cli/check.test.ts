import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, test } from 'vitest';
import { CLI, versona } from '../support/cli';
import { Repository } from '../support/repository';

const WBS = { 'docs/requirements/WBS.md': '| Task ID | Task |\n|---|---|\n| M1E1S1T1 | Login |\n' };
const SESSION = 'forge-logs/versona/qa/s1/SESSION.md';
const sessionFor = (refs: string) => ({
  ...WBS,
  [SESSION]: `---\nsession_id: s1\nstarted_at: 2026-04-11T09:30:00Z\nwork_item_refs: [${refs}]\n---\n`,
});

test('a warning has a code frame, and fails only under --strict', () => {
  const { root } = new Repository(sessionFor('M1E1S1T2'));
  const { status, stdout, stderr } = versona(root, ['check']);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(stdout).toContain(`${SESSION}:4:18: warning [unknown-work-item]
  Unknown work item M1E1S1T2. Did you mean M1E1S1T1 (Login)?
   4 | work_item_refs: [M1E1S1T2]
     |                  ^^^^^^^^
`);
  expect(versona(root, ['check', '--strict']).status).toBe(1);
});

test.each([
  ['--json', 'check'],
  ['check', '--json'],
  ['check', '--format', 'json'],
])('%s %s gives JSON', (...args) => {
  const { json } = versona(new Repository(sessionFor('M1E1S1T2')).root, args);
  expect(json).toMatchObject({ schema_version: 1, summary: { errors: 0, warnings: 1 } });
  expect(json.diagnostics).toContainEqual({
    file: SESSION,
    line: 4,
    column: 18,
    end_line: 4,
    end_column: 26,
    severity: 'warning',
    code: 'unknown-work-item',
    message: expect.stringContaining('M1E1S1T1'),
  });
});

test('paths resolve from the current folder, and narrow the findings', () => {
  const repository = new Repository(sessionFor('M1E1S1T2'));
  const warnings = (path: string) =>
    versona(repository.root, ['-C', 'docs', 'check', path, '--json']).json.summary.warnings;
  expect(['.', '../forge-logs/', repository.path(SESSION)].map(warnings)).toEqual([0, 1, 1]);
});

test.each([
  [['check', 'nowhere'], 'no-such-path', 'nowhere'],
  [['check', '..'], 'outside-repository', '..'],
  [['-C', 'nowhere', 'check'], 'no-such-folder', 'nowhere'],
  [['chek'], 'invalid-usage', 'Did you mean check?'],
  [['check', '--strct'], 'invalid-usage', 'Did you mean --strict?'],
  [['check', '--format', 'xml'], 'invalid-input', '--format cannot be "xml"'],
  [['session'], 'invalid-usage', 'session open'],
  [['session', 'open'], 'invalid-input', '--actor is needed'],
  [['session', 'handoff', '--summary', 'x'], 'invalid-input', 'SESSION is needed'],
  [['session', 'open', '--actor', 'a', '--actor', 'b'], 'invalid-usage', '--actor takes one value'],
])('%j is wrong usage', (args, code, message) => {
  const { root } = new Repository(WBS);
  expect(versona(root, args)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
  expect(versona(root, [...args, '--json'])).toMatchObject({
    status: 2,
    json: { schema_version: 1, error: { code, message: expect.stringContaining(message) } },
  });
});

test('a folder without Forge files gives status 3', () => {
  for (const { root } of [new Repository(), new Repository().init()]) {
    expect(versona(root, ['check', '--json'])).toMatchObject({
      status: 3,
      json: { error: { code: 'not-a-workspace' } },
    });
  }
});

test('with a broken configuration, check reports everything and other commands refuse', () => {
  const { root } = new Repository({ ...sessionFor('M1E1S1T2'), 'forge/versona.config.yaml': 'ignore: 3\n' });
  expect(versona(root, ['check', '--json'])).toMatchObject({
    status: 2,
    json: { summary: { errors: 1, warnings: 1 } },
  });
  expect(versona(root, ['check-commit', '-', '--json'])).toMatchObject({
    status: 2,
    json: { error: { code: 'invalid-configuration' } },
  });
});

test('options repeat, a value may look like an option, and --dry-run writes nothing', () => {
  const repository = new Repository(WBS);
  const args = [
    'session',
    'open',
    '--actor',
    'qa',
    '--title',
    '-V',
    '--ref',
    'M1E1',
    '--ref',
    'M1E1S1T1',
    '--json',
  ];
  const planned = versona(repository.root, [...args, '--id', 's1', '--dry-run']).json.files;
  expect(() => repository.read(planned[0])).toThrow('ENOENT');
  expect(versona(repository.root, [...args, '--id', 's1']).json.files).toEqual(planned);
  const written = repository.read(planned.find((path: string) => path.endsWith('SESSION.md')));
  for (const text of ['-V', /M1E1\b/, 'M1E1S1T1']) expect(written).toMatch(text);
});

test('help and the version need no workspace', () => {
  const { root } = new Repository();
  expect(versona(root, ['--version'])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^\d+\.\d+\.\d+\n$/),
  });
  const help = versona(root, ['--help']).stdout;
  expect(help).toContain('session handoff');
  expect(help, 'a command is in no group').not.toContain('Commands:');
  expect(versona(root, ['help', 'session', 'open']).stdout).toContain('--dry-run');
});

test("a file's control characters are never printed", () => {
  const { root } = new Repository(sessionFor('M1E1S1T2, "\x1b[2J\x9b\x07"'));
  for (const args of [['check'], ['check', '--json']]) {
    const { stdout } = versona(root, args, { env: { FORCE_COLOR: '1' } });
    expect(stdout).toContain(SESSION);
    expect(stdout).not.toMatch(/[^\P{Cc}\n]/u);
  }
});

test('large output arrives whole, and a reader may leave early', async () => {
  // Several files, as a rule reports only so much in one.
  const text = sessionFor(Array.from({ length: 750 }, (_, n) => `M2E${n}`).join(', '))[SESSION];
  const sessions = ['s1', 's2', 's3', 's4'].map((id): [string, string] => [
    SESSION.replace('s1', id),
    text.replace('s1', id),
  ]);
  const { root } = new Repository({ ...WBS, ...Object.fromEntries(sessions) });
  expect(versona(root, ['check', '--json']).json.summary.warnings).toBe(3000);
  const child = spawn(process.execPath, [CLI, 'check'], { cwd: root });
  child.stdout.once('data', () => child.stdout.destroy());
  const [stderr, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'close')]);
  expect({ stderr, status }).toEqual({ stderr: [], status: 0 });
});
