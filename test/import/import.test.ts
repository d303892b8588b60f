import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import JSZip from 'jszip';
import { expect, onTestFinished, test } from 'vitest';
import { slugOf } from '../../server/src/host/cursor/folders';
import { ownStorage } from '../../server/src/host/cursor/own-storage';
import { NodeHost } from '../../server/src/host/node-host';
import { classify } from '../../server/src/operations/import/classify';
import { scrub } from '../../server/src/operations/import/scrub';
import { versona } from '../support/cli';
import { openHost } from '../support/fixture';
import { Repository } from '../support/repository';
import { composer, CREATED, FOLDER, LEDGER, RAW, runImport, writeDatabase } from './cursor';

const LOGIN = ['Login returns 500', 'The session is null.', 'Now add a test', 'Added.'];
const TOKEN = ['ghp', 'Zr8Kq2Lm9Xw4Tb7Vn1Hc6Yd3Fg5Js0PaQeUi'].join('_');
const hasSqlite = spawnSync('sqlite3', ['-version']).status === 0;

const line = (role: string, text: string) =>
  `${JSON.stringify({ role, message: { content: [{ type: 'text', text }] } })}\n`;
const exported = (title: string, texts: string[]) =>
  `# ${title}\n_Exported on 18.8.2026 at 10:00:00 CEST from Cursor (3.17.1)_\n\n${texts.map((text, index) => `---\n\n**${index % 2 ? 'Cursor' : 'User'}**\n\n${text}\n\n`).join('')}`;

test('reads each generation and format, with original times or none', () => {
  const stamp = '<timestamp>Tuesday, Jul 14, 2026, 3:04 PM (UTC+2)</timestamp>';
  const repository = new Repository({
    [`${RAW}/t1.jsonl`]: `${line('user', `${stamp}\n<user_query>\nRename the module\n</user_query>`)}{"type":"turn_ended"}\n${line('assistant', 'Renamed. [REDACTED]')}`,
    [`${RAW}/t2.txt`]:
      'user:\n<user_query>\nMove it\n</user_query>\nassistant:\n[Tool call] Read\n  path: a.ts\nMoved.\n',
    [`${RAW}/chat.md`]: exported('Export', ['Explain\n\n---\n\nthis rule', 'It parts text.']),
    [`${RAW}/chat.json`]: JSON.stringify([{ id: 'j1', messages: [{ role: 'user', content: 'Bump node' }] }]),
  }).init();
  const edit = {
    text: 'Fixed.',
    toolFormerData: {
      name: 'edit_file',
      rawArgs: JSON.stringify({ target_file: repository.path('src/a.ts') }),
    },
  };
  writeDatabase(
    repository.path(`${RAW}/a?#%.vscdb`),
    {
      ...composer('c1', 'Fix login', [
        { text: 'First', createdAt: '2025-10-07T18:28:55.045Z' },
        edit,
        'Second',
      ]),
      'bubbleId:c1:stale': { type: 1, text: 'Taken back' },
      'composerData:c2': Buffer.from(JSON.stringify({ conversation: [{ type: 1, text: 'Inline' }] })),
    },
    {
      'workbench.panel.aichat.view.aichat.chatdata': {
        tabs: [
          {
            tabId: 'tab1',
            lastSendTime: CREATED,
            bubbles: [
              { type: 'user', delegate: { a: 'Old' } },
              { type: 'ai', rawText: 'Reply' },
            ],
          },
        ],
      },
      'aiService.prompts': [{ text: 'First' }, { text: 'Loose' }],
    },
  );
  const [leaf, hex] = [
    'ab'.repeat(32),
    (value: object) => Buffer.from(JSON.stringify(value)).toString('hex'),
  ];
  writeDatabase(
    repository.path(`${RAW}/s1/store.db`),
    {},
    {},
    `CREATE TABLE meta (key, value); CREATE TABLE blobs (id, data);
    INSERT INTO meta VALUES ('0', '${hex({ latestRootBlobId: 'root' })}');
    INSERT INTO blobs VALUES ('root', x'0a20${leaf}1001'), ('${leaf}', x'${hex({ role: 'user', content: 'From the shell' })}')`,
  );

  const { records, text } = runImport(repository);
  expect(records).toEqual({ created: 9, updated: 0, unchanged: 0, skipped: 0 });
  expect(text('c1')).toMatch(
    /18:28:43Z[^]*Prompt 1 · 2025-10-07T18:28:55Z[^]*> First[^]*Fixed\.[^]*\*\* src\/a\.ts[^]*Prompt 2\n[^]*> Second/,
  );
  expect(text('c1')).not.toContain('Taken back');
  expect(text('c2')).toContain('> Inline');
  expect(text('c2')).not.toContain('timestamp_utc');
  expect(text('tab1')).toMatch(/> Old[^]*\*\* Reply/);
  expect(text('prompts-')).toContain('> Loose');
  expect(text('prompts-')).not.toContain('First');
  expect(text('s1')).toContain('> From the shell');
  expect(text('t1')).toMatch(/2026-07-14T13:04:00Z[^]*text\n> Rename the module\n[^]*Renamed\.\n$/);
  expect(text('t2')).toMatch(/> Move it[^]*\*\* Moved\.[^]*a\.ts/);
  expect(text('export-')).toMatch(/3\.17\.1[^]*> Explain\n>\n> ---\n>\n> this rule/);
  expect(text('j1')).toContain('> Bump node');
  expect(repository.git(['check-ignore', `${RAW}/t1.jsonl`])).not.toBe('');
  expect(runImport(repository)).toMatchObject({ files: [], records: { unchanged: 9 } });
});

test("keeps one record for a chat in three sources, and people's edits when it grows", () => {
  const repository = new Repository({ [`${RAW}/chat.md`]: exported('Fix login', LOGIN.slice(0, 2)) }).init();
  const { file } = runImport(repository).items[0];
  repository.write(
    file,
    `${repository.read(file).replace('draft: defect', 'draft: Ingot').replace('> Login', '> [cut]')}\n## Notes\n\nMine.\n`,
  );
  repository.write(
    LEDGER,
    repository.read(LEDGER).replace('| pending | medium | | |', '| rejected | medium | G | Old |'),
  );
  const ledger = repository.read(LEDGER);
  writeDatabase(repository.path(`${RAW}/state.vscdb`), composer('c1', 'Fix login', LOGIN));
  repository.write(`${RAW}/c1.jsonl`, line('user', LOGIN[0]!));

  expect(runImport(repository).records).toEqual({ created: 0, updated: 1, unchanged: 0, skipped: 0 });
  expect(repository.read(file)).toMatch(
    /draft: Ingot[^]*> \[cut\] returns[^]*Prompt 2[^]*Now add a test[^]*## Notes\n\nMine\.\n$/,
  );
  expect(ledger).toContain('rejected');
  expect(repository.read(LEDGER)).toBe(ledger);
  expect(runImport(repository).files).toEqual([]);
  expect(runImport(repository, [`${RAW}/chat.md`]).files).toEqual([]);
});

test('scrubs everything that it writes, and quoted text raises nothing', () => {
  const repository = new Repository({
    'docs/requirements/WBS.md': '| Story ID | Story |\n|---|---|\n| M1E1S1 | A |\n',
    'forge/versona.config.yaml': 'profile: markdown-canonical\n',
  }).init();
  const hostile = `---\n\`\`\`\n<<<<<<< HEAD\n## H [a](gone.md) M1E1S9 | <!--\n${TOKEN} /Users/kimlee/a Forge Spark M1`;
  writeDatabase(
    repository.path(`${RAW}/kimlee@corp.io.vscdb`),
    composer('c1', 'kimlee@corp.io | [b](gone.md) /home/kimlee', [
      hostile,
      `${'word '.repeat(45)}${TOKEN}`,
      'More',
      hostile,
    ]),
    { 'cursorAuth/accessToken': 'signed-in' },
  );
  const { files } = runImport(repository);
  expect(files).toHaveLength(4);
  for (const file of files) expect(file + repository.read(file)).not.toMatch(/kimlee|Zr8Kq|signed-in/);
  expect(versona(repository.root, ['check', FOLDER, '--json']).json.diagnostics).toEqual([]);
  expect(runImport(repository).files).toEqual([]);
});

test('skips bad input with the reason, and imports the rest', async () => {
  const zip = new JSZip()
    .file('../out.md', 'x')
    .file('bomb.json', Buffer.alloc(40 << 20))
    .file('z1.jsonl', line('user', 'Zipped'));
  const repository = new Repository({
    [`${RAW}/all.zip`]: await zip.generateAsync({ type: 'uint8array', compression: 'DEFLATE' }),
    [`${RAW}/fake.vscdb`]: 'text',
    [`${RAW}/busy.vscdb-journal`]: Buffer.from('d9d505f920a163d7', 'hex'),
  }).init();
  const database = repository.path(`${RAW}/state.vscdb`);
  writeDatabase(database, {
    ...composer('c1', 'Good', LOGIN),
    'bubbleId:c1:b8': null,
    'composerData:a': null,
    'composerData:b': '',
    'composerData:c': '{',
    'composerData:d': {},
  });
  repository.write(`${RAW}/busy.vscdb`, fs.readFileSync(database));
  repository.write(`${RAW}/cut.vscdb`, fs.readFileSync(database).subarray(0, 6000));
  writeDatabase(
    repository.path(`${RAW}/data.sqlite`),
    {},
    {},
    'DROP TABLE ItemTable; DROP TABLE cursorDiskKV; CREATE TABLE other (a)',
  );
  const temporary = new Repository().root;

  const { ids, records, reasons } = runImport(repository, [], { TMPDIR: temporary });
  expect(ids).toEqual(['c1', 'z1']);
  for (const reason of [
    'NULL',
    'empty',
    'not valid JSON',
    'no messages',
    '1 of its messages',
    'outside the archive',
    'expand to 40 MiB',
    'not a SQLite',
    'busy',
    'truncated',
    'does not know',
  ])
    expect(reasons).toContain(reason);
  expect(records.skipped).toBe(11);
  expect(fs.readdirSync(temporary)).toEqual([]);
});

test("takes only this repository's chats from Cursor's storage, and never for an agent", async () => {
  const [repository, home] = [new Repository().init(), new Repository()];
  const env = { HOME: home.root, USERPROFILE: home.root, XDG_CONFIG_HOME: '', APPDATA: '' };
  const [workspaces = '', global = ''] = ownStorage(
    { platform: process.platform, home: home.root, environment: {} },
    [],
  );
  const workspace = (id: string, about: object, items: Record<string, unknown> = {}) => {
    writeDatabase(path.join(workspaces, id, 'state.vscdb'), {}, items);
    fs.writeFileSync(path.join(workspaces, id, 'workspace.json'), JSON.stringify(about));
  };
  const uri = pathToFileURL(repository.root);
  home.write('all.code-workspace', `{ "folders": [{ "path": ${JSON.stringify(repository.root)} },] }`);
  workspace(
    'w1',
    { folder: uri.href },
    { 'composer.composerData': { allComposers: [{ composerId: 'listed' }] } },
  );
  workspace('w2', { folder: `vscode-remote://wsl%2BUbuntu${uri.pathname}` });
  workspace(
    'w3',
    { workspace: pathToFileURL(home.path('all.code-workspace')).href },
    { 'composer.composerData': { selectedComposerIds: ['multi'] } },
  );
  workspace(
    'w4',
    { folder: 'file:///srv/other' },
    { 'composer.composerData': { allComposers: [{ composerId: 'other' }] } },
  );
  writeDatabase(
    path.join(global, 'state.vscdb'),
    Object.assign(
      {},
      ...['listed', 'remote', 'multi', 'header', 'other', 'homeless'].map((id) =>
        composer(id, id, [`Add ${id}`]),
      ),
    ),
    {
      'composer.composerHeaders': {
        allComposers: [{ composerId: 'header', workspaceIdentifier: { uri: { fsPath: repository.root } } }],
      },
    },
    "CREATE TABLE composerHeaders (composerId, workspaceId, value); INSERT INTO composerHeaders VALUES ('remote', 'w2', NULL)",
  );
  home.write(
    `.cursor/projects/${slugOf(repository.root)}/agent-transcripts/t1/t1.jsonl`,
    line('user', 'Add t1'),
  );

  expect(runImport(repository, ['--local', '--dry-run'], env).ids).toEqual([
    'header',
    'listed',
    'multi',
    'remote',
    't1',
  ]);
  expect(runImport(repository, [path.join(global, 'state.vscdb'), '--dry-run'], env).ids).toEqual([
    'header',
    'homeless',
    'listed',
    'multi',
    'remote',
  ]);
  expect(runImport(repository, ['--chat', 'multi'], env).ids).toEqual(['multi']);
  const agent = openHost(new NodeHost(repository.root));
  for (const input of [{ local: true }, { source: global }])
    await expect(agent.run('import cursor', input)).rejects.toMatchObject({ code: 'outside-repository' });
});

test.each([
  ['linux', '.config'],
  ['darwin', 'Library/Application Support'],
  ['win32', 'AppData/Roaming'],
] as const)('knows where Cursor stores chats on %s', (platform, folder) => {
  expect(ownStorage({ platform, home: 'h', environment: {} }, [])).toContain(
    path.join('h', folder, 'Cursor/User/globalStorage'),
  );
});

test.skipIf(!hasSqlite)(
  'reads a write-ahead log while another process writes, and disturbs nothing',
  async () => {
    const repository = new Repository().init();
    const database = repository.path(`${RAW}/state.vscdb`);
    writeDatabase(database, composer('c1', 'Fix login', LOGIN));
    const writer = spawn('sqlite3', ['-bail', database]);
    onTestFinished(() => void writer.kill());
    const chat = JSON.stringify({ conversation: [{ type: 1, text: 'Logged' }] });
    writer.stdin.write(
      `.output stderr\nPRAGMA journal_mode=WAL; INSERT INTO cursorDiskKV VALUES ('composerData:c2', '${chat}');\n.output stdout\nSELECT 1;\n`,
    );
    await once(writer.stdout, 'data');
    const write =
      'INSERT INTO ItemTable VALUES (random(), zeroblob(9000)); SELECT 1 WHERE 0;\n.shell sleep 0.02\n';
    writer.stdin.write(write.repeat(150));

    expect(runImport(repository).ids).toEqual(['c1', 'c2']);
    writer.stdin.end();
    expect((await once(writer, 'exit'))[0]).toBe(0);
    expect(
      String(
        spawnSync('sqlite3', [database, 'PRAGMA integrity_check; SELECT count(*) FROM ItemTable']).stdout,
      ),
    ).toBe('ok\n150\n');
  },
);

test.each([
  ['C:\\Users\\Kim Lee\\app and "c:\\\\Users\\\\kim\\\\x"', '~\\app and "~\\\\x"'],
  ['file:///home/kim/a /mnt/c/Users/kim/b', 'file://~/a ~/b'],
  ['.cursor/projects/Users-kim-app', '.cursor/projects/~-app'],
  [
    'src/home/index.ts icon@2x.png zod@4.1.0 git@host.io:a',
    'src/home/index.ts icon@2x.png zod@4.1.0 git@host.io:a',
  ],
])('scrubs %s', (text, clean) => expect(scrub(text)).toBe(clean));

test.each([
  ['thanks!', 'noise high'],
  ['How does login work?', 'noise medium'],
  ['Compare Redis and Postgres', 'spike medium'],
  ['Login returns 500', 'defect medium'],
  ['Plan the MVP', 'Product Spark medium'],
  ['As a user, I want to export', 'Ingot medium'],
  ['What if we had dark mode', 'Ore medium'],
  ['Add a logout button', 'Forge Spark medium'],
  ['Add a test for the crash', 'defect low'],
  ['Bananas', 'Ore low'],
])('drafts "%s" as %s', (prompt, expected) => {
  const { draftClass, confidence } = classify([prompt]);
  expect(`${draftClass} ${confidence}`).toBe(expected);
});
