import fs from 'node:fs';
import { parse } from 'jsonc-parser';
import { expect, test } from 'vitest';
import { versona } from '../support/cli';
import { Repository } from '../support/repository';

const ALL = ['init', '--agents', 'cursor,claude,codex', '--hooks', '--json'];
const SERVER = { command: 'versona', args: ['mcp'] };

const notesOf = ({ json }: ReturnType<typeof versona>): string[] =>
  json.notes.map(({ file, code }: Record<string, string>) => `${file} ${code}`);

test('an empty repository gets a tree that checks clean, and a second run changes nothing', () => {
  const { root } = new Repository().init();
  expect(versona(root, ['init', '--json']).json.files).toEqual([
    '.gitattributes',
    'docs/requirements/WBS.md',
    'forge/forge.config.yaml',
  ]);
  const planned = versona(root, [...ALL, '--dry-run']).json.files;
  expect(planned).toContain('.git/hooks/commit-msg');
  expect(fs.existsSync(`${root}/.git/hooks/commit-msg`)).toBe(false);
  expect(versona(root, ALL).json.files).toEqual(planned);
  for (const file of planned)
    expect(fs.readFileSync(`${root}/${file}`, 'utf8')).not.toMatch(new RegExp(`npx|${root}`));

  expect(versona(root, ['check', '--json']).json.diagnostics).toEqual([]);
  expect(versona(root, ALL).json).toMatchObject({ files: [], notes: [] });
  expect(versona(root, ['sync', '--check']).status).toBe(0);
});

test('the rules of every discipline check clean', () => {
  const repository = new Repository({
    'forge/forge.config.yaml':
      'versona:\n  families: { data: true }\n  engineering_disciplines: { frontend: true, mobile: true, embedded_iot: true }\n',
  }).init();
  versona(repository.root, ['init', '--agents', 'cursor']);
  expect(fs.readdirSync(repository.path('.cursor/rules'))).toHaveLength(17);
  expect(versona(repository.root, ['check', '--json']).json.diagnostics).toEqual([]);
});

test('ledger lines from two branches merge', () => {
  const repository = new Repository().init();
  versona(repository.root, ['init']);
  versona(repository.root, ['intake', '--summary', 'First']);
  repository.commit('Set up');
  repository.git(['branch', 'other']);
  for (const branch of ['other', 'main']) {
    repository.git(['switch', branch]);
    versona(repository.root, ['intake', '--summary', `From ${branch}`]);
    repository.commit(branch);
  }
  repository.git(['merge', '--no-edit', 'other']);
  expect(versona(repository.root, ['list', 'requests', '--json']).json.items).toHaveLength(3);
});

test.each([
  [{ 'package.json': '{"scripts": {"test": "vitest"}}', 'yarn.lock': '' }, 'yarn test'],
  [{ 'package.json': '{"scripts": {"test": "echo \\"Error: no test specified\\" && exit 1"}}' }, null],
  [{ 'package.json': '{}', Makefile: 'test:\n\ttrue\n' }, 'make test'],
])('the test command of %j is %s', (files, command) => {
  expect(versona(new Repository(files).init().root, ['init', '--json']).json.test_command).toBe(command);
});

test("every byte of the team's files survives", () => {
  const files = {
    'AGENTS.md':
      '\uFEFF# Ours\r\n\r\n<!-- BEGIN BEADS INTEGRATION -->\r\nbd\r\n<!-- END BEADS INTEGRATION -->',
    '.cursor/mcp.json':
      '{\r\n\t// servers\r\n\t"mcpServers": {\r\n\t\t"db": { "command": "db" }, // ours\r\n\t},\r\n}\r\n',
    '.cursor/hooks.json': '{ "hooks": { "stop": [{ "command": "lint" }] } /* end */ }',
    '.mcp.json': '{\n  // none yet\n}\n',
    '.claude/settings.json': '{\n    "permissions": {},\n    "hooks": {\n        "Stop": []\n    }\n}\n',
    '.codex/config.toml': 'model = "x" # ours\n[mcp_servers.db]\ncommand = "db"',
  };
  const repository = new Repository(files).init();
  expect(notesOf(versona(repository.root, ALL))).toEqual([]);
  for (const [name, before] of Object.entries(files)) {
    const after = repository.read(name);
    let at = 0;
    for (const character of before) expect((at = after.indexOf(character, at) + 1), name).toBeGreaterThan(0);
    if (before.includes('\r')) expect(after).not.toMatch(/[^\r]\n/);
  }
  expect(repository.read('.cursor/mcp.json')).toContain('"db" }, // ours\r\n');
  const json = (name: string) => parse(repository.read(name), [], { allowTrailingComma: true });
  expect(json('.cursor/mcp.json')).toEqual({ mcpServers: { db: { command: 'db' }, versona: SERVER } });
  expect(json('.mcp.json')).toEqual({ mcpServers: { versona: SERVER } });
  expect(json('.cursor/hooks.json')).toEqual({
    version: 1,
    hooks: { stop: [{ command: 'lint' }, { command: 'versona hook stop', loop_limit: 1 }] },
  });
  expect(json('.claude/settings.json').hooks.Stop).toEqual([
    { hooks: [{ type: 'command', command: 'versona hook stop' }] },
  ]);
  expect(repository.read('.codex/config.toml')).toContain(
    '\n[mcp_servers.versona]\ncommand = "versona"\nargs = ["mcp"]\n',
  );
  expect(versona(repository.root, ALL).json.files).toEqual([]);
});

test('a repository that depends on Versona starts its own copy', () => {
  const repository = new Repository({
    'package.json': '{"devDependencies": {"versona": "file:versona.tgz"}}',
  }).init();
  versona(repository.root, ALL);
  expect(JSON.parse(repository.read('.mcp.json')).mcpServers.versona).toEqual({
    command: 'node',
    args: ['node_modules/versona/dist/cli.js', 'mcp'],
  });
  expect(versona(repository.root, ALL).json.files).toEqual([]);
});

test("files that are broken or another tool's are left alone, and the rest is set up", () => {
  const files = {
    'AGENTS.md': 'Generated\n',
    'CLAUDE.md': '<!-- forgen-managed -->\n',
    '.harness/manifest.json': '{"entries": [{"path": "AGENTS.md"}]}',
    '.cursor/rules': 'One file\n',
    '.mcp.json': '{"mcpServers": ',
    '.claude/settings.json': '{"hooks": ["x"]}',
    '.codex/config.toml': '[mcp_servers.versona]\ncommand = "mine"\n',
  };
  const repository = new Repository(files).init();
  const run = versona(repository.root, ALL);
  expect(notesOf(run)).toEqual([
    'AGENTS.md claimed-file',
    '.cursor/rules rules-is-a-file',
    'CLAUDE.md claimed-file',
    '.mcp.json syntax-error',
    '.claude/settings.json invalid-settings',
  ]);
  expect(run.status).toBe(1);
  expect(run.json.files).toContain('.cursor/mcp.json');
  for (const [name, text] of Object.entries(files)) expect(repository.read(name)).toBe(text);
});

test('a CLAUDE.md that is a link to AGENTS.md gets no import of itself', () => {
  const repository = new Repository({ 'AGENTS.md': '# Ours\n' }).init();
  fs.symlinkSync('AGENTS.md', repository.path('CLAUDE.md'));
  versona(repository.root, ALL);
  expect(repository.read('CLAUDE.md')).toContain('Working with Versona');
  expect(repository.read('CLAUDE.md')).not.toContain('@AGENTS.md');
});

test('an unknown agent is wrong usage', () => {
  const run = versona(new Repository().init().root, ['init', '--agents', 'cursor,vim']);
  expect(run).toMatchObject({
    status: 2,
    stderr: 'error: There is no agent "vim". Use cursor, claude or codex.\n',
  });
});

test('sync follows the configuration, and leaves edited and broken blocks alone', () => {
  const repository = new Repository().init();
  const { root } = repository;
  const replace = (name: string, from: string | RegExp, to: string) =>
    repository.write(name, repository.read(name).replace(from, to));
  versona(root, ALL);
  replace('forge/forge.config.yaml', 'devops: false', 'devops: true');
  replace('forge/forge.config.yaml', 'testing: true', 'testing: false');
  repository.write('go.mod', '');
  const drift = versona(root, ['sync', '--check', '--json']);
  expect(drift.status).toBe(1);
  expect(drift.json.files).toEqual([]);
  expect(drift.json.changes).toEqual([
    { file: '.cursor/rules/versona-devops.mdc', action: 'create' },
    { file: '.cursor/rules/versona-testing.mdc', action: 'remove' },
    { file: 'AGENTS.md', action: 'update' },
  ]);
  expect(versona(root, ['sync']).status).toBe(0);
  expect(repository.read('AGENTS.md')).toContain('-- go test ./...');
  expect(versona(root, ['sync', '--check']).status).toBe(0);

  replace('AGENTS.md', 'Never invent', 'Do invent');
  replace('CLAUDE.md', /<!-- versona:end.*/, '');
  replace('.cursor/rules/versona-devops.mdc', 'globs: ', 'globs: ops/**,');
  replace('forge/forge.config.yaml', 'devops: true', 'devops: false');
  const run = versona(root, ['sync', '--json']);
  expect(notesOf(run)).toEqual([
    'AGENTS.md edited-block',
    'CLAUDE.md broken-markers',
    '.cursor/rules/versona-devops.mdc retired-rule',
  ]);
  expect(run).toMatchObject({ status: 1, json: { files: [] } });
});
