import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { NodeHost } from '../../server/src/host/node-host';
import { execute } from '../../server/src/operations/execute';
import { defineCommand } from '../../server/src/operations/operation';
import { decode, encode } from '../../server/src/text/encoding';
import type { BufferEditor } from '../../server/src/workspace/apply-draft';
import type { Draft } from '../../server/src/workspace/draft';
import { open, openHost } from '../support/fixture';
import { Repository } from '../support/repository';

function planning(plan: (draft: Draft) => void) {
  return defineCommand({
    input: z.object({}),
    plan: (_input, _context, draft) => (plan(draft), {}),
    describe: () => '',
  });
}

test('a file with unsaved changes is edited in its buffer, or refused where there is no editor', async () => {
  const { host, workspace, context } = open({ 'a.md': 'saved\n' });
  workspace.setBuffer('a.md', 'typed\n');
  const command = planning((draft) => (draft.create('b.md', 'new\n'), draft.append('a.md', 'added')));
  await expect(execute(command, {}, context)).rejects.toThrow('unsaved changes');
  expect(host.paths).toEqual(['a.md']);

  const buffers: string[] = [];
  const editBuffers: BufferEditor = async (changes) =>
    void buffers.push(...changes.map(({ after }) => after.text));
  await execute(command, {}, { ...context, editBuffers });
  expect([buffers, host.text('a.md'), host.text('b.md')]).toEqual([['typed\nadded\n'], 'saved\n', 'new\n']);
});

test('a plan is made again when a file changes beneath it', async () => {
  const { host, context } = open({ 'a.md': 'one\n' });
  const command = planning((draft) => {
    draft.write('a.md', `${draft.read('a.md')!.text}ours\n`);
    if (host.text('a.md') === 'one\n') host.set('a.md', 'one\ntheirs\n');
  });
  await execute(command, {}, context);
  expect(host.text('a.md')).toBe('one\ntheirs\nours\n');
});

test('appended lines close the last one and keep the encoding', async () => {
  const encoding = { charset: 'utf-16le', bom: true } as const;
  const { host, context } = open({ 'a.jsonl': encode('1\r\n2', encoding)! });
  await execute(
    planning((draft) => (draft.append('a.jsonl', '3'), draft.append('a.jsonl', '4'))),
    {},
    context,
  );
  expect(decode(host.bytes('a.jsonl')!)).toEqual({ text: '1\r\n2\r\n3\r\n4\r\n', encoding });
});

const WITH_STRAY_BYTE = Buffer.concat([Buffer.from('café →\nit'), Buffer.of(0x92), Buffer.from('s\n')]);

test('a stray byte spoils only its own character, and outlives an appended line', async () => {
  const { host, context } = open({ 'a.md': WITH_STRAY_BYTE });
  await execute(
    planning((draft) => draft.append('a.md', '→')),
    {},
    context,
  );
  expect(decode(host.bytes('a.md')!)?.text).toBe('café →\nit\uFFFDs\n→\n');
  expect(Buffer.from(host.bytes('a.md')!)).toEqual(Buffer.concat([WITH_STRAY_BYTE, Buffer.from('→\n')]));
});

test('an edit that would lose a stray byte is refused, with its line', async () => {
  const { host, context } = open({ 'a.md': WITH_STRAY_BYTE });
  const command = planning((draft) => draft.write('a.md', `# A\n${draft.read('a.md')!.text}`));
  await expect(execute(command, { dry_run: true }, context)).rejects.toThrow('Line 2 of a.md');
  await expect(execute(command, {}, context)).rejects.toThrow('Line 2 of a.md holds a byte');
  expect(Buffer.from(host.bytes('a.md')!)).toEqual(WITH_STRAY_BYTE);
});

test('nothing is written when one file cannot hold its text', async () => {
  const { host, context } = open({ 'a.md': Buffer.from('café\n', 'latin1') });
  const command = planning((draft) => (draft.create('b.md', 'new\n'), draft.append('a.md', '→')));
  await expect(execute(command, {}, context)).rejects.toThrow('Save it as UTF-8');
  expect(host.paths).toEqual(['a.md']);
});

test.each([
  ['file/b.md', 'file is a file'],
  ['folder', 'folder is a folder'],
])('nothing is written when %s has something in its way', async (name, message) => {
  const repository = new Repository({ file: '', 'folder/c.md': '' });
  const command = planning((draft) => (draft.create('a.md', 'new\n'), draft.write(name, 'new\n')));
  await expect(execute(command, {}, openHost(new NodeHost(repository.root)).context)).rejects.toThrow(
    message,
  );
  expect(fs.readdirSync(repository.root).sort()).toEqual(['file', 'folder']);
});

test('of processes that race for one session id, exactly one wins', async () => {
  const repository = new Repository({ 'forge/charge.md': '' });
  const script = new Repository().path('race.cjs');
  const contents = `
    import { NodeHost } from './host/node-host';
    import { execute } from './operations/execute';
    import { openSession } from './operations/session/open';
    import { Workspace } from './workspace/workspace';
    const workspace = new Workspace(new NodeHost(process.cwd()));
    execute(openSession, { actor: process.argv[2], id: 's1' }, { workspace, folder: '' })
      .then(() => 'opened', (error) => error.code)
      .then(console.log);`;
  const resolveDir = path.resolve(import.meta.dirname, '../../server/src');
  buildSync({
    stdin: { contents, resolveDir },
    bundle: true,
    platform: 'node',
    mainFields: ['module', 'main'],
    outfile: script,
    logLevel: 'error',
  });
  const runs = ['a', 'b', 'c', 'd'].map((actor) =>
    promisify(execFile)(process.execPath, [script, actor], { cwd: repository.root }),
  );
  const answers = (await Promise.all(runs)).map(({ stdout }) => stdout.trim());
  expect(answers.sort()).toEqual([...Array(3).fill('duplicate-session-id'), 'opened']);
  expect(fs.readdirSync(repository.path('forge-logs/versona'))).toHaveLength(1);
});
