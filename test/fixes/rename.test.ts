import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { FOLDER, plan, SESSION, session, WBS } from '../lsp/sample';
import { versona } from '../support/cli';
import { open } from '../support/fixture';
import { Repository } from '../support/repository';

const REQUESTS = 'forge-logs/versona-track/request-ledger.jsonl';
const GRAPH = 'forge-logs/versona-track/graph-analytics.jsonl';
const CHILD = 'forge-logs/versona/qa/s2/SESSION.md';
const TIME = '2026-04-11T09:30:00Z';
const sealed = session('M1E1S1T1', 's3');
const SEALED = 'forge-logs/versona/qa/s3/SESSION.md';
const line = (value: object) => `${JSON.stringify(value)}\n`;
const files = {
  [WBS]: `${plan('M1E1S1T1', 'M1E1S10T1')}\n[Story](M1E1S1/story.md#m1e1s1-sign-in)\n`,
  'docs/requirements/M1E1S1/story.md': '# M1E1S1 Sign in\n\n[Task](./M1E1S1T1.md), [plan](../WBS.md)\n',
  'docs/requirements/M1E1S1/M1E1S1T1.md': '# M1E1S1T1 Login\n',
  'README.md': `[Review](${SESSION})\n`,
  [SESSION]: session('M1E1S1T1'),
  [CHILD]: session('M1E1S10T1', 's2').replace('work_', `parent_session: ${FOLDER}\nwork_`),
  [SEALED]: sealed,
  [`${FOLDER}/outputs/artifact-manifest.json`]: line({
    session_id: 's1',
    generated_at: TIME,
    artifacts: [
      { path: SEALED, artifact_kind: 'report', sha256: createHash('sha256').update(sealed).digest('hex') },
    ],
  }),
  [REQUESTS]: line({
    ledger_entry_id: 'r1',
    recorded_at: TIME,
    work_item_refs: ['M1E1S1T1'],
    status: 'open',
    session_ids: ['s1'],
    primary_session_path: FOLDER,
  }),
  [GRAPH]: line({
    record_kind: 'event',
    event_type: 'session_started',
    occurred_at: TIME,
    session_id: 's1',
    work_item_refs: ['M1E1S1T1'],
  }),
};

function renamed(from: string, to: string) {
  const repository = new Repository(files).init();
  repository.commit('Plan M1E1S1T1');
  const { json } = versona(repository.root, ['rename', from, to, '--json']);
  expect(json.error).toBeUndefined();
  const { diagnostics } = versona(repository.root, ['check', '--json']).json;
  expect(diagnostics.filter(({ severity }: { severity: string }) => severity !== 'info')).toEqual([]);
  expect([repository.read(GRAPH), repository.read(SEALED)]).toEqual([files[GRAPH], sealed]);
  expect(repository.read(REQUESTS).startsWith(files[REQUESTS])).toBe(true);
  return { repository, json };
}

test('a story takes its tasks, files and links along, and leaves no warning', () => {
  const { repository, json } = renamed('M1E1S1', 'M1E2S4');
  expect(repository.read(WBS)).toBe(
    `${plan('M1E2S4T1', 'M1E1S10T1')}\n[Story](M1E2S4/story.md#m1e2s4-sign-in)\n`,
  );
  expect(repository.read('docs/requirements/M1E2S4/story.md')).toBe(
    '# M1E2S4 Sign in\n\n[Task](./M1E2S4T1.md), [plan](../WBS.md)\n',
  );
  expect(fs.existsSync(repository.path('docs/requirements/M1E1S1'))).toBe(false);
  expect(json.left).toEqual([
    { file: GRAPH, reason: 'ledger' },
    { file: REQUESTS, reason: 'ledger' },
    { file: SEALED, reason: 'hashed evidence' },
  ]);
  expect(json).toMatchObject({ requests: ['r1'], commits: [expect.any(String)] });
});

test('a session moves its folder, and paths follow', () => {
  const { repository } = renamed('s1', 'login-review');
  const folder = 'forge-logs/versona/qa/login-review';
  expect(repository.read(`${folder}/SESSION.md`)).toBe(session('M1E1S1T1', 'login-review'));
  expect(repository.read(CHILD)).toContain(`parent_session: ${folder}\n`);
  expect(repository.read('README.md')).toBe(`[Review](${folder}/SESSION.md)\n`);
  expect(repository.read(REQUESTS)).toContain(`["login-review"],"primary_session_path":"${folder}"`);
});

test.each([
  ['M1E1S1T1', 'm1e1s10t1', 'already-exists'],
  ['M1E1S1', 'M1E1S10', 'already-exists'],
  ['M1E1S1T1', 'a | b', 'unfit-id'],
  ['M1E1S1T1', 'M2E1', 'unfit-id'],
  ['M1E1S1', 'PAY-1', 'unfit-id'],
  ['s1', 'S2', 'already-exists'],
  ['s1', '../x', 'unsafe-name'],
  ['s3', 's4', 'sealed-file'],
  ['s9', 's4', 'unknown-id'],
])('refuses %s to %s', async (id, new_id, code) => {
  await expect(open(files).run('rename', { id, new_id })).rejects.toMatchObject({ code });
});

test.skipIf(process.platform === 'win32')('a script that moves can still be run', () => {
  const repository = new Repository({ ...files, [`${FOLDER}/run.sh`]: '#!/bin/sh\n' });
  fs.chmodSync(repository.path(`${FOLDER}/run.sh`), 0o755);
  expect(versona(repository.root, ['rename', 's1', 's7']).status).toBe(0);
  const mayRun = (name: string) =>
    (fs.statSync(repository.path(`forge-logs/versona/qa/s7/${name}`)).mode & 0o100) > 0;
  expect(['run.sh', 'SESSION.md'].map(mayRun)).toEqual([true, false]);
});

test("an empty subfolder does not keep a renamed session's old folder", () => {
  const repository = new Repository(files);
  fs.mkdirSync(repository.path(`${FOLDER}/inputs`));
  expect(versona(repository.root, ['rename', 's1', 's7']).status).toBe(0);
  expect(fs.readdirSync(repository.path('forge-logs/versona/qa')).sort()).toEqual(['s2', 's3', 's7']);
});
