import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { CLI, versona } from '../support/cli';
import { keepMidnightAway } from '../support/clock';
import { Repository } from '../support/repository';
import { GRAPH, jsonLines, LEDGER, schemaFaultsOf, TEAM } from '../support/request-walk';

const PATIENCE = 180_000;

test('a request goes from intake to close on the command line', { timeout: PATIENCE }, () => {
  keepMidnightAway();
  const repository = new Repository(TEAM).init();
  const schemaFaults = schemaFaultsOf(repository);
  const step = (words: string, ...more: string[]) => {
    const { status, json } = versona(repository.root, [...words.split(' '), ...more, '--json']);
    expect({ words, status, error: json.error }).toEqual({ words, status: 0 });
    expect(versona(repository.root, ['check', '--json']).json.diagnostics).toEqual([]);
    expect(schemaFaults()).toEqual([]);
    return json;
  };

  const { ledger_entry_id: request } = step('intake --ref M1E1S1T1 --summary', 'Is login | ready?');
  step(`session open --actor lead --id triage --request ${request}`);
  expect(step('session route triage')).toMatchObject({
    phase: 'verify',
    recommendations: [{ discipline: 'Testing' }, { discipline: 'Security' }],
    skipped: ['Compliance', 'DevOps'],
  });
  step('session open --actor security --id sec --parent triage --input docs/requirements/WBS.md');
  step('session report sec --recommendation rework --concern', 'critical:No rate limit on login');
  step('session handoff sec --summary Unsafe --next Testing');
  step('session open --actor testing --id test --parent triage');
  step('session report test --recommendation proceed --concern', 'minor:Login lacks rate limiting');
  expect(step('session merge triage')).toMatchObject({
    recommendation: 'Rework',
    concerns: [{ severity: 'critical', disciplines: ['Security', 'Testing'] }],
  });
  expect(step('session close sec').requests).toMatchObject([{ status: 'in_session' }]);
  step('session close test');
  expect(step('session close triage').requests).toMatchObject([{ status: 'closed' }]);

  const states = jsonLines(repository.read(LEDGER));
  expect(states.map(({ status }) => status).join(' ')).toBe(
    'open in_session routed in_session in_session closed',
  );
  expect(states.at(-1)).toMatchObject({
    intent_summary: 'Is login | ready?',
    primary_session_path: 'forge-logs/versona/lead/triage',
    session_ids: ['triage', 'sec', 'test'],
  });
  expect(jsonLines(repository.read(GRAPH))).toContainEqual(
    expect.objectContaining({ edge_type: 'routing_to_session', from_ref: 'triage', to_ref: 'sec' }),
  );

  repository.commit('Review the login (M1E1S1T1)');
  const again = versona(repository.root, ['session', 'close', 'triage', '--json']);
  expect([again.status, again.json.error.code]).toEqual([1, 'session-closed']);
  expect(repository.git(['status', '--porcelain'])).toBe('');
});

test('twenty intakes at once are each recorded once', { timeout: PATIENCE }, async () => {
  const repository = new Repository(TEAM);
  const summaries = Array.from({ length: 20 }, (_, index) => `Request ${index}`);
  await Promise.all(
    summaries.map((summary) =>
      promisify(execFile)(process.execPath, [CLI, 'intake', '--summary', summary], { cwd: repository.root }),
    ),
  );
  const lines = jsonLines(repository.read(LEDGER));
  expect(lines.map((line) => line.intent_summary).sort()).toEqual(summaries.toSorted());
  expect(new Set(lines.map((line) => line.ledger_entry_id)).size).toBe(20);
  expect(jsonLines(repository.read(GRAPH))).toHaveLength(20);
});
