import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { slugOf } from '../../server/src/host/cursor/folders';
import { ownStorage } from '../../server/src/host/cursor/own-storage';
import { NodeHost } from '../../server/src/host/node-host';
import { versona } from '../support/cli';
import { openHost } from '../support/fixture';
import { Repository } from '../support/repository';
import { composer, LEDGER, line, LOGIN, RAW, runImport, writeDatabase } from './cursor';

/** Python's SQLite takes the system's locks, as Cursor's does. The WebAssembly build takes none. */
const hasPython = spawnSync('python3', ['-c', 'import sqlite3']).status === 0;
const WRITER = `
import sqlite3, sys, threading
db = sqlite3.connect(sys.argv[1], isolation_level=None, timeout=0)
db.execute('PRAGMA journal_mode=WAL')
db.execute("INSERT INTO cursorDiskKV VALUES ('composerData:c2', ?)", [sys.argv[2]])
print('ready', flush=True)
waiting = threading.Thread(target=sys.stdin.read)
waiting.start()
written = 0
while waiting.is_alive():
    db.execute('INSERT INTO ItemTable VALUES (?, zeroblob(9000))', [written])
    written += 1
    waiting.join(0.02)
assert db.execute('PRAGMA integrity_check').fetchone() == ('ok',)
assert db.execute('SELECT count(*) FROM ItemTable').fetchone() == (written,)
`;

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

test.skipIf(!hasPython)(
  'reads a write-ahead log while another process writes, and disturbs nothing',
  async () => {
    const repository = new Repository().init();
    const database = repository.path(`${RAW}/state.vscdb`);
    writeDatabase(database, composer('c1', 'Fix login', LOGIN));
    const chat = JSON.stringify({ conversation: [{ type: 1, text: 'Logged' }] });
    const writer = spawn('python3', ['-c', WRITER, database, chat]);
    onTestFinished(() => void writer.kill());
    await once(writer.stdout, 'data');

    expect(runImport(repository).ids).toEqual(['c1', 'c2']);
    writer.stdin.end();
    expect((await once(writer, 'exit'))[0]).toBe(0);
  },
);

test('a decision survives the next import, also when its chat has grown', () => {
  const repository = new Repository({ 'docs/requirements/WBS.md': '# Plan\n' }).init();
  const database = repository.path(`${RAW}/state.vscdb`);
  writeDatabase(database, { ...composer('c1', 'Fix login', LOGIN), ...composer('c2', 'Again', LOGIN) });
  expect(runImport(repository).text('c2')).toContain('classification_draft: duplicate');
  const decide = () => versona(repository.root, ['canonicalize', 'c1', '--action', 'D', '--json']).json;
  expect(decide().created).toEqual(['DEF-0001']);
  const ledger = repository.read(LEDGER);

  writeDatabase(database, composer('c1', 'Fix login', [...LOGIN, 'And the logout']));
  expect(runImport(repository).records).toMatchObject({ created: 0, updated: 1 });
  expect(repository.read(LEDGER)).toBe(ledger);
  expect(decide()).toMatchObject({ files: [], canonical_ids: ['DEF-0001'] });
});
