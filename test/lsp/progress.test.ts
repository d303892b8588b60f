import { expect, test } from 'vitest';
import { WorkDoneProgress, type WorkDoneProgressCreateParams } from 'vscode-languageserver';
import { eventually, LspClient, uriOf } from '../support/lsp-client';
import { Repository } from '../support/repository';
import { project } from './sample';

async function start() {
  const repository = new Repository(project('M1E1S1T1')).init();
  repository.importCommits(Array.from({ length: 5001 }, () => 'Work on M1E1S1T1'));
  const capabilities = { window: { workDoneProgress: true } };
  const client = await LspClient.start([repository.root], { capabilities });
  const shown: object[] = [];
  client.connection.onRequest('window/workDoneProgress/create', ({ token }: WorkDoneProgressCreateParams) => {
    client.connection.onProgress(WorkDoneProgress.type, token, (step) => void shown.push(step));
  });
  return { client, shown, root: uriOf(repository.root) };
}

const STEPS = [
  { kind: 'begin' },
  { kind: 'report', message: 'Reading history: 5000 commits…' },
  { kind: 'end' },
];

test('a report shows its progress through a long history, which logged time does not read', async () => {
  const { client, shown, root } = await start();
  await client.request('versona/run', { root, operation: 'report', input: { kind: 'time' } });
  expect(shown).toEqual([]);
  await client.request('versona/run', { root, operation: 'report', input: { kind: 'activity' } });
  await eventually(() => expect(shown).toMatchObject(STEPS));
});

test('so does the dashboard', async () => {
  const { client, shown, root } = await start();
  await client.request('versona/dashboard', { root, query: { window: 'all' } });
  await eventually(() => expect(shown).toMatchObject(STEPS));
});
