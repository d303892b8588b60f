import { expect, test } from 'vitest';
import { request, requests } from '../../server/src/workspace/requests';
import { applyFix } from '../support/fixes';
import { open } from '../support/fixture';
import { eventLine, LEDGERS, requestLine, session } from '../support/records';

const LEDGER = `${LEDGERS}/request-ledger.jsonl`;
const SHARD = `${LEDGERS}/ledger/2026-05.jsonl`;

test("a request's latest line is its state, in whichever shard", async () => {
  const { workspace, findings } = open({
    [LEDGER]: requestLine('r1', { intent_summary: 'Review login' }) + requestLine('r2'),
    [SHARD]: requestLine('r1', { status: 'routed' }) + requestLine('r1', { status: 'closed' }),
  });
  expect(requests(workspace).map(({ id, title, status }) => [id, title, status])).toEqual([
    ['r1', 'Review login', 'closed'],
    ['r2', 'r2', 'open'],
  ]);
  expect(await findings()).toEqual([]);
});

test('the single file wins over a shard where its line is newer', () => {
  const { workspace } = open({
    [LEDGER]: requestLine('r1', { status: 'closed', recorded_at: '2026-06-01T00:00:00Z' }),
    [SHARD]: requestLine('r1'),
  });
  expect(request(workspace, 'r1')?.status).toBe('closed');
});

test('a broken line hides no other', async () => {
  const opened = open({
    [LEDGER]: `{"ledger_entry_id":\n\n${requestLine('r1', { status: 'done' })}${requestLine('r2')}`,
  });
  expect(await opened.findings()).toEqual([`${LEDGER}:1 syntax-error`, `${LEDGER}:3 invalid-value`]);
  expect(request(opened.workspace, 'r2')).toBeDefined();
});

test('a line stops raising findings once a later one replaces it', async () => {
  const { host, workspace, underlined } = open({
    ...session('qa/s1'),
    [LEDGER]: requestLine('r1', { session_ids: ['gone-away'], primary_session_path: 'gone' }),
  });
  expect(await underlined()).toEqual(['warning unknown-session: gone-away', 'warning broken-path: gone']);
  host.set(SHARD, requestLine('r1', { status: 'closed' }));
  workspace.update([SHARD]);
  expect(await underlined()).toEqual([]);
});

test.each([{ request_ledger_ids: ['r9'] }, { ledger_entry_id: 'r9' }])(
  '%j is unknown only once there is a ledger',
  async (fields) => {
    expect(await open(session('qa/s1', fields)).findings()).toEqual([]);
    const opened = open({ ...session('qa/s1', fields), [SHARD]: requestLine('r1') });
    expect(await opened.underlined()).toEqual(['warning unknown-request: r9']);
  },
);

test('a ledger may name sessions that the repository does not keep', async () => {
  expect(await open({ [LEDGER]: requestLine('r1', { session_ids: ['s1'] }) }).findings()).toEqual([]);
});

test('the graph ledger is validated, and what has gone since is an info', async () => {
  const opened = open({
    ...session('qa/s1'),
    [`${LEDGERS}/graph/2026-04.jsonl`]:
      eventLine({ session_id: 'gone-away' }) + eventLine({ record_kind: 'node' }),
  });
  expect(await opened.underlined()).toEqual(['info unknown-session: gone-away', 'error invalid-value: node']);
});

test('a repeated line points to the first, and can be removed', async () => {
  const opened = open({ [LEDGER]: requestLine('r1') + requestLine('r2') + requestLine('r1') });
  const findings = await opened.checker.allFindings();
  expect(await opened.findings()).toEqual([`${LEDGER}:3 repeated-ledger-line`]);
  expect(findings[0]!.related![0]!.at.span.start).toBe(0);
  await applyFix(opened, 'repeated-ledger-line');
  expect(opened.host.text(LEDGER)).toBe(requestLine('r1') + requestLine('r2'));
});

test('a conflict is one finding, and its fix keeps both sides', async () => {
  const [ours, base, theirs] = [requestLine('r1'), requestLine('r0'), requestLine('r2')];
  const opened = open({
    [LEDGER]: `<<<<<<< HEAD\n${ours}||||||| base\n${base}=======\n${theirs}>>>>>>> topic\n`,
  });
  expect(await opened.underlined()).toEqual(['error conflict-marker: <<<<<<< HEAD']);
  await applyFix(opened, 'conflict-marker');
  expect(opened.host.text(LEDGER)).toBe(ours + theirs);
});
