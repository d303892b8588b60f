import { expect, test } from 'vitest';
import { CancellationTokenSource, LSPErrorCodes } from 'vscode-languageserver';
import * as z from 'zod';
import { workId } from '../../server/src/artifacts/schema/roles';
import { withLock } from '../../server/src/host/lock';
import { applicableInput, interview } from '../../server/src/lsp/interview';
import { defineQuery } from '../../server/src/operations/operation';
import { open } from '../support/fixture';
import { LspClient, uriOf } from '../support/lsp-client';
import { Repository } from '../support/repository';
import { FOLDER, project, SESSION, session } from './sample';

async function start(files: Record<string, string> = project('M1E1S1T1')) {
  const repository = new Repository(files);
  const client = await LspClient.start([repository.root]);
  const root = uriOf(repository.root);
  const run = (operation: string, input: Record<string, unknown>) =>
    client.request('versona/run', { root, operation, input });
  return { repository, client, root, run };
}

test("a session opened from a work node is about that item, and does not take the item's id", async () => {
  const { client, root } = await start();
  const [plan] = await client.request('versona/children', { view: 'sparks' });
  const call = { root, operation: 'session open', input: plan!.input!, isFromNode: true };
  const { isComplete, questions } = await client.request('versona/interview', call);
  expect(isComplete).toBe(false);
  expect(questions.map(({ key }) => key)).toContain('actor');
  expect(questions.map(({ key }) => key)).not.toContain('ref');

  const outcome = await client.request('versona/run', { ...call, input: { ...call.input, actor: 'ux' } });
  expect(outcome).toMatchObject({ reveal: { uri: expect.stringMatching(/\/ux\/[^/]+\/SESSION\.md$/) } });
  const nodes = await client.request('versona/children', { view: 'sessions' });
  expect(nodes.map(({ description }) => description)).toContainEqual(expect.stringMatching(/^ux .*M1E1S1T1/));
  expect(nodes.map(({ label }) => label)).not.toContain('M1E1S1T1');
  expect(client.published).toEqual([]);
});

test('commands that arrive together all take effect', async () => {
  const { client, run } = await start();
  const outcomes = await Promise.all([1, 2, 3].map(() => run('session open', { actor: 'ux' })));
  expect(outcomes).toMatchObject([{ hasFailed: false }, { hasFailed: false }, { hasFailed: false }]);
  expect(await client.request('versona/children', { view: 'sessions' })).toHaveLength(4);
});

test('a file with unsaved changes is edited in its buffer, and nothing is written if the editor refuses', async () => {
  const { repository, client, run } = await start();
  const uri = uriOf(repository.path(SESSION));
  const handOff = () => run('session handoff', { session: 's1', summary: 'Reviewed.' });
  await client.open(uri, `${session('M1E1S1T1')}\nUnsaved note.\n`);

  client.acceptsEdits = false;
  expect(await handOff()).toMatchObject({ error: { code: 'unsaved-changes' } });
  expect(() => repository.read(`${FOLDER}/outputs/handoff.json`)).toThrow('ENOENT');

  client.acceptsEdits = true;
  expect(await handOff()).toMatchObject({ hasFailed: false });
  expect(client.textOf(uri)).toMatch(/Unsaved note\.[^]*Handoffs/);
  expect(client.appliedEdits.map(({ newText }) => newText).join()).not.toMatch(/session_id|Unsaved note/);
  expect(repository.read(SESSION)).toBe(session('M1E1S1T1'));
});

test('a mistake comes back as an error that can be shown', async () => {
  const { run } = await start();
  expect(await run('session opn', {})).toMatchObject({ error: { code: 'unknown-operation' } });
  expect(await run('session open', { actor: 'ux', refs: [] })).toMatchObject({
    error: { code: 'invalid-input' },
  });
  const elsewhere = await start({ 'README.md': '' });
  const call = { root: elsewhere.root, operation: 'check', input: {} };
  await expect(elsewhere.client.request('versona/interview', call)).rejects.toMatchObject({
    message: expect.stringMatching(/^This folder has no Forge files/),
    data: { code: 'not-a-workspace' },
  });
  expect(await elsewhere.run('check', {})).toMatchObject({ error: { code: 'not-a-workspace' } });
});

test('a command that is cancelled while it waits writes nothing', async () => {
  const { repository, client, root, run } = await start();
  const { first, cancelled } = await withLock(repository.root, async () => {
    const first = run('session open', { actor: 'ux' });
    const source = new CancellationTokenSource();
    const second = client.request(
      'versona/run',
      { root, operation: 'session open', input: { actor: 'pm' } },
      source.token,
    );
    source.cancel();
    const cancelled = expect(second).rejects.toMatchObject({ code: LSPErrorCodes.RequestCancelled });
    await client.settled();
    return { first, cancelled };
  });
  await Promise.all([first, cancelled]);
  expect(await client.request('versona/children', { view: 'sessions' })).toHaveLength(2);
});

test('without questions of its own, an operation is asked for its required keys', async () => {
  const operation = defineQuery({
    input: z.object({
      id: workId.describe('The item.'),
      hat: z.enum(['product', 'engineering']),
      hours: z.number(),
      note: z.string().optional(),
    }),
    run: () => ({}),
    describe: () => '',
  });
  const { context } = open(project('M1E1S1T1'));
  const call = { root: '', operation: '', input: { hours: 2 } };
  expect(await interview(operation, call, context)).toMatchObject({
    isComplete: false,
    questions: [
      { key: 'id', prompt: 'The item.', kind: 'one', choices: [{ value: 'M1E1S1T1', description: 'Login' }] },
      {
        key: 'hat',
        kind: 'one',
        allowsOther: false,
        choices: [{ value: 'product' }, { value: 'engineering' }],
      },
    ],
  });
  const fromNode = { ...call, input: { id: 'M1', ref: ['M1'] }, isFromNode: true };
  expect(applicableInput(operation, fromNode)).toEqual({ id: 'M1' });
});
