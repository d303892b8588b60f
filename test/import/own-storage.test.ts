import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { slugOf } from '../../server/src/host/cursor/folders';
import { ownStorage } from '../../server/src/host/cursor/own-storage';
import { NodeHost } from '../../server/src/host/node-host';
import { openHost } from '../support/fixture';
import { Repository } from '../support/repository';
import { composer, line, LOGIN, RAW, runImport, writeDatabase } from './cursor';

const hasSqlite = spawnSync('sqlite3', ['-version']).status === 0;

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
