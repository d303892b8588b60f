import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { writeArchive } from '../../server/src/host/archive';
import { NodeHost } from '../../server/src/host/node-host';
import { versona } from '../support/cli';
import { openHost } from '../support/fixture';
import { Repository } from '../support/repository';

const LEDGER = 'forge-logs/versona-track/request-ledger.jsonl';
const WBS = 'docs/requirements/WBS.md';
const SHOT = 'forge/evidence/M1E1S1/shot #1 é.png';
const BINARY = Buffer.from(Array.from({ length: 200_000 }, (_, index) => (index * index) % 251));

const entry = (id: string, work: string, status = 'open', day = '11') =>
  `${JSON.stringify({ ledger_entry_id: id, recorded_at: `2026-04-${day}T09:00:00Z`, work_item_refs: [work], status })}\n`;
const session = (id: string, work: string) =>
  `---\r\nsession_id: ${id}\r\nstarted_at: 2026-04-11T09:30:00Z\r\nwork_item_refs: [${work}]\r\n---\r\n`;

const TREE = {
  [WBS]: '\uFEFF| Story ID | Story |\n|---|---|\n| M1E1S1 | Log in |\n| M1E1S2 | Log out |\n',
  'forge/forge.config.yaml': 'paths:\n  journal: notes/days/\n',
  'notes/days/2026-04-11.md': '# Journal\n',
  'forge/evidence/M1E1S1/README.md': '# Evidence\n',
  [SHOT]: BINARY,
  'forge-logs/versona/qa/s1/SESSION.md': session('s1', 'M1E1S1'),
  'forge-logs/versona/qa/s2/SESSION.md': session('s2', 'M1E1S2'),
  [LEDGER]: entry('r1', 'M1E1S1') + entry('r2', 'M1E1S2') + entry('r1', 'M1E1S1', 'routed', '12'),
};

function exported(files: Record<string, string | Uint8Array> = TREE, ...flags: string[]) {
  const source = new Repository({ ...files, 'src/app.js': 'code' }).init();
  const file = new Repository().path('out.zip');
  return { source, file, ...versona(source.root, ['bundle', 'export', file, '--json', ...flags]) };
}

/** A bundle made by hand, whose manifest `change` may falsify. */
async function handMade(
  files: Record<string, string>,
  change: (manifest: object) => object = (manifest) => manifest,
) {
  const file = new Repository().path('made.zip');
  await writeArchive(file, async (add) => {
    const listed = [];
    for (const [path, text] of Object.entries(files))
      listed.push({ path, ...(await add(path, [Buffer.from(text)])) });
    const manifest = change({ format: 'versona-bundle', version: 1, work_items: [], files: listed });
    await add('versona-bundle.json', [Buffer.from(JSON.stringify(manifest))]);
  });
  return file;
}

function refusalOf(file: string) {
  const target = new Repository().init();
  const { status, json } = versona(target.root, ['bundle', 'import', file, '--force', '--json']);
  expect({ status, left: fs.readdirSync(target.root) }).toEqual({ status: 1, left: ['.git'] });
  return json.error.code;
}

test('the Forge tree comes back byte for byte in an empty repository, and a second import changes nothing', () => {
  const { file, json } = exported();
  expect(json).toMatchObject({ contents: Object.keys(TREE).sort(), files: [file], secrets: [] });
  const target = new Repository().init();
  expect(versona(target.root, ['bundle', 'import', file, '--dry-run', '--json']).json.files).toHaveLength(8);
  expect(fs.readdirSync(target.root)).toEqual(['.git']);

  expect(versona(target.root, ['bundle', 'import', file]).stdout).toContain('8 files created');
  for (const [path, content] of Object.entries(TREE)) {
    expect(fs.readFileSync(target.path(path)).equals(Buffer.from(content)), path).toBe(true);
  }
  expect(versona(target.root, ['bundle', 'import', file, '--json']).json).toMatchObject({
    files: [],
    unchanged: 8,
  });
});

test('the same tree gives the same bytes, and an existing file is replaced only by force', () => {
  const { source, file } = exported();
  expect(versona(source.root, ['bundle', 'export', 'forge/all.zip', '--json']).json.files).toEqual([
    'forge/all.zip',
  ]);
  expect(versona(source.root, ['bundle', 'export', 'forge/all.zip', '--json']).json.error.code).toBe(
    'already-exists',
  );
  expect(versona(source.root, ['bundle', 'export', 'forge/all.zip', '--force']).status).toBe(0);
  expect(fs.readFileSync(source.path('forge/all.zip')).equals(fs.readFileSync(file))).toBe(true);
});

test('a repository with nothing to bundle is told so', () => {
  const { file, json } = exported({
    'forge-logs/versona/qa/s1/transcript.md': 'Hello\n',
    '.gitignore': 'forge-logs/\n',
  });
  expect([json.error.code, fs.existsSync(file)]).toEqual(['nothing-to-bundle', false]);
  const empty = new Repository().init();
  fs.mkdirSync(empty.path('forge-logs'));
  expect(versona(empty.root, ['bundle', 'export', file, '--json']).json.error.code).toBe('nothing-to-bundle');
});

test('a dry run writes no bundle', () => {
  const { file, json } = exported(TREE, '--dry-run');
  expect([json.files, fs.existsSync(file)]).toEqual([[file], false]);
});

test("an item's bundle holds its records and ledger lines, and no other item's", () => {
  const { file, json } = exported(TREE, '--ref', 'm1e1s1');
  expect(json.contents).toEqual(
    Object.keys(TREE)
      .sort()
      .filter((path) => !/s2|notes/.test(path)),
  );
  const target = new Repository().init();
  versona(target.root, ['bundle', 'import', file]);
  expect(target.read(LEDGER)).toBe(entry('r1', 'M1E1S1') + entry('r1', 'M1E1S1', 'routed', '12'));
  expect(versona(target.root, ['check', '--strict']).status).toBe(0);
  expect(exported(TREE, '--ref', 'M1E1S3').json.error.code).toBe('unknown-work-item');
});

test("an item's bundle holds the imported chat that it came from", () => {
  const record = (id: string) => `imports/cursor-history/normalized/${id}.md`;
  const imported = {
    [record('c1')]: '---\nsource_record_id: c1\n---\n',
    [record('c2')]: '---\nsource_record_id: c2\n---\n',
    'imports/cursor-history/IMPORT-LEDGER.md':
      '| source_record_id | canonical_ids |\n|---|---|\n| c1 | M1E1S1 |\n| c2 | M1E1S2 |\n',
  };
  const { contents } = exported({ ...TREE, ...imported }, '--ref', 'M1E1S1').json;
  expect(contents.filter((path: string) => path.startsWith('imports/'))).toEqual([record('c1')]);
});

test('what git ignores is left out, and a likely secret is named without being shown', () => {
  const token = [
    'ghp',
    createHash('sha256').update('a').digest('base64url').replace(/\W|_/g, '').slice(0, 36),
  ].join('_');
  const [transcript, log] = ['forge-logs/versona/qa/s1/transcript.md', 'forge/evidence/M1E1S1/run.log'];
  const { json, stdout } = exported({
    ...TREE,
    '.gitignore': 'transcript.md\n',
    [transcript]: token,
    [log]: `ok\n${token}\n`,
  });
  expect(json).toMatchObject({ ignored: [transcript], secrets: [{ file: log, line: 2 }] });
  expect(json.contents).not.toContain(transcript);
  expect(stdout).not.toContain(token);
});

test('files that differ are skipped unless forced, and a ledger only gains lines either way', () => {
  const { file } = exported();
  const own = entry('r1', 'M1E1S1') + entry('r9', 'M1E1S2').trim();
  const target = new Repository({ [WBS]: '# Ours\n', [LEDGER]: own }).init();
  const gained = `${own}\n${entry('r2', 'M1E1S2')}${entry('r1', 'M1E1S1', 'routed', '12')}`;

  expect(versona(target.root, ['bundle', 'import', file, '--json']).json).toMatchObject({
    skipped: [WBS],
    merged: [LEDGER],
  });
  expect([target.read(WBS), target.read(LEDGER)]).toEqual(['# Ours\n', gained]);
  expect(versona(target.root, ['bundle', 'import', file, '--force', '--json']).json.files).toEqual([WBS]);
  expect([target.read(WBS), target.read(LEDGER)]).toEqual([TREE[WBS], gained]);
});

test('older lines do not take a request back, and lines that moved to a shard are not doubled', () => {
  const { file } = exported();
  const closed = new Repository({ [LEDGER]: entry('r1', 'M1E1S1', 'closed', '20') }).init();
  versona(closed.root, ['bundle', 'import', file]);
  expect(versona(closed.root, ['list', 'requests', '--json']).json.items).toContainEqual(
    expect.objectContaining({ id: 'r1', status: 'closed' }),
  );

  const sharded = new Repository({ 'forge-logs/versona-track/ledger/2026-04.jsonl': TREE[LEDGER] }).init();
  expect(versona(sharded.root, ['bundle', 'import', file, '--json']).json.files).not.toContain(LEDGER);
});

test('a damaged bundle, or one from a newer release, writes nothing', async () => {
  const { file } = exported();
  const bytes = fs.readFileSync(file);
  const damaged = (content: Uint8Array | string) => new Repository({ 'bad.zip': content }).path('bad.zip');
  const flipped = Buffer.from(bytes);
  flipped[bytes.indexOf('shot #1') + 200]! ^= 0xff;
  for (const content of [flipped, bytes.subarray(0, bytes.length / 2), 'text', '']) {
    expect(refusalOf(damaged(content))).toBe('damaged-bundle');
  }
  const files = { 'forge/a.md': 'a', 'forge/b.md': 'b' };
  const relisted = (listed: object[]) => handMade(files, (manifest) => ({ ...manifest, files: listed }));
  const wrong = Object.keys(files).map((path) => ({ path, size: 1, sha256: '0'.repeat(64) }));
  expect(refusalOf(await relisted(wrong))).toBe('damaged-bundle');
  expect(refusalOf(await relisted([]))).toBe('damaged-bundle');
  expect(refusalOf(await handMade({ 'forge/a': 'a', 'forge/a/b': 'b' }))).toBe('damaged-bundle');
  expect(refusalOf(await handMade(files, () => ({ format: 'versona-bundle', version: 2 })))).toBe(
    'newer-bundle',
  );
});

test.each(['src/app.js', 'blueprints/a.md', 'forge/.git/config', '.github/a.md', 'AGENTS.md', 'src/run.sh'])(
  'a bundle that holds %s is refused, whatever its configuration says',
  async (path) => {
    const config = 'paths: { journal: .github, releases: src, charge: AGENTS.md }\n';
    expect(refusalOf(await handMade({ 'forge/forge.config.yaml': config, [path]: 'x' }))).toBe(
      'outside-forge-tree',
    );
  },
);

test('a name that climbs out of the repository is refused', async () => {
  const file = await handMade({ 'forge/AA/AA/out.md': 'x' });
  fs.writeFileSync(file, fs.readFileSync(file, 'latin1').replaceAll('AA/AA', '../..'), 'latin1');
  expect(refusalOf(file)).toBe('damaged-bundle');
});

test('where a front end keeps to the root, so do bundles', async () => {
  const { source, file } = exported();
  fs.symlinkSync(file, source.path('link.zip'));
  const { run } = openHost(new NodeHost(source.root));
  await expect(run('bundle export', { file: '../out.zip' })).rejects.toMatchObject({
    code: 'outside-repository',
  });
  await expect(run('bundle import', { file })).rejects.toMatchObject({ code: 'outside-repository' });
  await expect(run('bundle import', { file: 'link.zip' })).rejects.toMatchObject({ code: 'unreadable-file' });
});
