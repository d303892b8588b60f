import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { hashChunks } from '../../server/src/host/hash';
import { NodeHost } from '../../server/src/host/node-host';
import { open, openHost } from '../support/fixture';
import { LEDGERS, requestLine } from '../support/records';
import { Repository } from '../support/repository';

const PACK = 'forge/evidence/p';
const LEDGER = `${LEDGERS}/request-ledger.jsonl`;
const sha = (content: string | Buffer) => createHash('sha256').update(content).digest('hex');
const manifest = (path: string, sha256: string) => ({
  [`${PACK}/manifest.json`]: JSON.stringify({ artifacts: [{ path, sha256 }] }),
});
const [one = '', two = '', three = ''] = ['r1', 'r2', 'r3'].map((id) => requestLine(id));

test.each([
  ['a\nb\n', 'a\r\nb\r\n', false],
  ['a\r\nb\r\n', 'a\nb\n', false],
  ['a\nb\n', 'a\nc\n', true],
  ['\0\n', '\0\r\n', true],
])('recorded %j, now %j: mismatch is %s', async (recorded, now, isMismatch) => {
  const { findings } = open({
    ...manifest('run.log', sha(recorded).toUpperCase()),
    [`${PACK}/run.log`]: now,
    'run.log': 'other',
  });
  expect(await findings()).toEqual(isMismatch ? [`${PACK}/manifest.json:1 hash-mismatch`] : []);
});

test('a line end split between chunks is one line end', async () => {
  expect(await hashChunks([Buffer.from('a\r'), Buffer.from('\nb\r')], '\n')).toBe(sha('a\nb\r'));
});

test('a large file is followed as it changes and goes', async () => {
  const content = Buffer.alloc(9 * 1024 * 1024 + 1, 7);
  const path = `${PACK}/video.bin`;
  const repository = new Repository({ ...manifest(path, sha(content)), [path]: content });
  const { workspace, findings } = openHost(new NodeHost(repository.root));
  expect(await findings()).toEqual([]);
  fs.appendFileSync(repository.path(path), 'x');
  workspace.update([path]);
  expect(await findings()).toEqual([`${PACK}/manifest.json:1 hash-mismatch`]);
  fs.rmSync(repository.path(path));
  workspace.update([path]);
  expect(await findings()).toEqual([`${PACK}/manifest.json:1 broken-path`]);
});

function committed(text: string) {
  const repository = new Repository({ [LEDGER]: text, 'docs/requirements/WBS.md': '# Plan\n' }).init();
  repository.commit('Start');
  return { repository, ...openHost(new NodeHost(repository.root)) };
}

test('unsaved changes to a ledger are compared with HEAD, and a commit settles them', async () => {
  const { repository, workspace, checker, findings } = committed(`${one}{broken\n${two}`);
  for (const text of [one + two + three, three + two + one, (one + two).replaceAll('\n', '\r\n')]) {
    workspace.setBuffer(LEDGER, text);
    expect(await findings()).toEqual([]);
  }
  workspace.setBuffer(LEDGER, one + two.replace('"r2"', '"r9"'));
  expect(await findings()).toEqual([`${LEDGER}:2 rewritten-ledger`]);
  expect(checker.findingsIn(LEDGER)[0]?.message).toContain('differs from line 3');
  workspace.setBuffer(LEDGER, two);
  expect((await checker.allFindings())[0]?.message).toContain('Line 1 of the last commit was removed');
  repository.write(LEDGER, two);
  repository.commit('Drop a line');
  workspace.update([LEDGER, '.git']);
  expect(await findings()).toEqual([]);
});

test('a deleted ledger is reported, unless its lines moved into shards', async () => {
  const { repository, workspace, findings } = committed(one + two);
  fs.rmSync(repository.path(LEDGER));
  workspace.update([LEDGER]);
  expect(await findings()).toEqual(['docs/requirements/WBS.md:1 rewritten-ledger']);
  repository.write(`${LEDGERS}/ledger/2026-04.jsonl`, one + two);
  workspace.update([`${LEDGERS}/ledger`]);
  expect(await findings()).toEqual([]);
});
