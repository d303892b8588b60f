import fs from 'node:fs';
import JSZip from 'jszip';
import { expect, test } from 'vitest';
import { versona } from '../support/cli';
import { Repository } from '../support/repository';
import { composer, CREATED, FOLDER, LEDGER, line, LOGIN, RAW, runImport, writeDatabase } from './cursor';

const TOKEN = ['ghp', 'Zr8Kq2Lm9Xw4Tb7Vn1Hc6Yd3Fg5Js0PaQeUi'].join('_');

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
