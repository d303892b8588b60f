import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { reviewsIn } from '../../server/src/workspace/reviews';
import { open } from '../support/fixture';
import { GRAPH, jsonLines, LEDGER, TEAM } from '../support/request-walk';

const S1 = 'forge-logs/versona/qa/s1';
const MANIFEST = `${S1}/outputs/artifact-manifest.json`;
const REQUEST = {
  ledger_entry_id: 'r1',
  recorded_at: '2026-01-05T09:00:00Z',
  work_item_refs: ['M1E1S1T1'],
  status: 'open',
  ticket: 7,
};
const sha256 = (text: string) => createHash('sha256').update(text).digest('hex');

function setUp(files: Record<string, string> = {}) {
  const opened = open({
    ...TEAM,
    [LEDGER]: JSON.stringify(REQUEST),
    [`${S1}/SESSION.md`]:
      '---\r\nsession_id: s1 # mine\r\nstarted_at: 2026-01-05T09:00:00Z\r\nwork_item_refs: [M1E1S1T1]\r\n---\r\n',
    ...files,
  });
  const text = (path: string) => opened.host.text(path)!;
  return { ...opened, text, json: (path: string) => JSON.parse(text(path)) };
}

describe('the ledger', () => {
  test('gets a whole new line after one that lacks its line end', async () => {
    const { run, text, json } = setUp();
    await run('session open', { actor: 'qa', id: 's2', request: 'r1' });
    expect(jsonLines(text(LEDGER))).toMatchObject([
      REQUEST,
      { status: 'in_session', ticket: 7, session_ids: ['s2'] },
    ]);
    expect(json('forge-logs/versona/qa/s2/session.manifest.json').work_item_refs).toEqual(['M1E1S1T1']);
  });

  test("is this month's shard where shards are in use, and graph analytics are not started unasked", async () => {
    const { run, host } = open({ 'forge-logs/versona-track/ledger/2025-01.jsonl': '' });
    const { result } = await run('intake', { summary: 'Export' });
    const month = host.now().toISOString().slice(0, 7);
    expect(result.files).toEqual([`forge-logs/versona-track/ledger/${month}.jsonl`]);
  });

  test('reopens a closed request, and refuses a superseded one', async () => {
    const line = (status: string) => ({ [LEDGER]: JSON.stringify({ ...REQUEST, status }) });
    const input = { actor: 'qa', request: 'r1' };
    await expect(setUp(line('superseded')).run('session open', input)).rejects.toThrow('is superseded');
    const { run, text } = setUp(line('closed'));
    await run('session open', input);
    expect(jsonLines(text(LEDGER))[1].status).toBe('in_session');
  });

  test('follows a handoff into the next session', async () => {
    const { run, text } = setUp();
    await run('session open', { actor: 'qa', id: 's2', request: 'r1' });
    const { result } = await run('session handoff', {
      session: 's2',
      summary: 'Yours',
      next: 'UX',
      open_next: true,
    });
    expect(jsonLines(text(LEDGER)).at(-1).session_ids).toEqual(['s2', result.next_session_id]);
    expect(jsonLines(text(GRAPH)).at(-1)).toMatchObject({
      edge_type: 'handoff',
      to_ref: result.next_session_id,
    });
  });
});

describe('session route', () => {
  test.each([
    ['{}', 'design', ['Architecture', 'Software Engineering']],
    [
      '{ engineering_disciplines: { mobile: true } }',
      'design',
      ['Architecture', 'Software Engineering', 'Mobile'],
    ],
    ['{ families: { product: false, governance: false } }', 'release', ['DevOps']],
  ])('with %s in %s', async (versona, phase, disciplines) => {
    const { run } = setUp({ 'forge/forge.config.yaml': `versona: ${versona}\n` });
    const { result } = await run('session route', { session: 's1', phase });
    expect(result.recommendations).toMatchObject(disciplines.map((discipline) => ({ discipline })));
    await expect(run('session route', { session: 's1' })).rejects.toThrow('routed already');
  });

  test('says when it assumes the phase', async () => {
    const { run } = setUp();
    await run('session open', { actor: 'qa', id: 's2', ref: ['M1E1S1T2'] });
    expect((await run('session route', { session: 's2' })).text).toContain(
      'names no phase, so build is assumed',
    );
  });
});

describe('reviews', () => {
  test('a fresh report checks clean, has its own controls, and reads as undecided', async () => {
    const { run, text, findings, workspace } = setUp();
    expect((await run('session report', { session: 's1', discipline: 'testing' })).result.controls).toEqual(
      [],
    );
    await run('session report', { session: 's1', discipline: 'security' });
    expect(text(`${S1}/outputs/section5-security.md`)).toContain('A lockout test (SEC-1)');
    expect(await findings()).toEqual([]);
    expect(reviewsIn(workspace, S1)[0]).toMatchObject({
      discipline: 'Security',
      workItems: ['M1E1S1T1'],
      phase: 'verify',
      depth: 'high',
      concerns: [],
      evidenceRequests: [],
      recommendation: undefined,
    });
    await expect(run('session report', { session: 's1', discipline: 'Security' })).rejects.toThrow('already');
  });

  test.each([
    ['No rate limit on login', 'The login endpoint has no rate limiting', 1],
    ['No rate limit on login', 'No rate limit on export', 2],
    ['Timeout is too short for step 1 of checkout', 'Timeout is too short for step 2 of checkout', 2],
    ['a | b <script>', 'A | B <script>.', 1],
  ])('"%s" and "%s" make %i', async (first, second, groups) => {
    const { run } = setUp();
    await run('session report', { session: 's1', discipline: 'ux', concern: [`minor:${first}`] });
    await run('session report', { session: 's1', discipline: 'ba', concern: [`minor:${second}`] });
    expect((await run('session merge', { session: 's1' })).result.concerns).toHaveLength(groups);
  });

  test('merging shows disagreements, and again keeps what people added', async () => {
    const path = `${S1}/outputs/merged-review.md`;
    const { run, text } = setUp({ [path]: '# My notes\n' });
    await expect(run('session merge', { session: 's1' })).rejects.toThrow('have a report');
    const review = (discipline: string, concern: string, recommendation?: string) =>
      run('session report', { session: 's1', discipline, concern: [concern], recommendation, replace: true });
    await review('ba', 'minor:Slow search', 'proceed');
    await review('ux', 'significant:Search is slow', 'proceed-with-conditions');
    await review('se', 'minor:Long file');
    expect((await run('session merge', { session: 's1' })).result).toMatchObject({
      recommendation: 'Proceed with conditions',
      undecided: ['Software Engineering'],
      disagreements: [
        'Recommendation: Proceed (BA) against Proceed with conditions (UX).',
        'Severity of "Search is slow": significant (UX) against minor (BA).',
      ],
    });
    expect((await run('session merge', { session: 's1' })).result).toMatchObject({
      files: [],
      reports: { length: 3 },
    });
    await review('se', 'critical:Data loss', 'rework');
    await run('session merge', { session: 's1' });
    expect(text(path).match(/^# My notes|^\*\*[^*]+/gm)).toEqual(['# My notes', '**Rework']);
  });
});

describe('session close', () => {
  test('ends every record, and keeps what the artifact manifest has', async () => {
    const listed = { path: 'outputs/a.txt', artifact_kind: 'evidence', caption: 'Mine' };
    const { run, text, json, findings, workspace } = setUp({
      [`${S1}/session.manifest.yaml`]: 'session_id: s1\nstarted_at: 2026-01-05T09:00:00Z\nended_at:\n',
      [`${S1}/outputs/a.txt`]: 'A',
      [`${S1}/outputs/b.md`]: 'B',
      [`${S1}/outputs/.gitkeep`]: '',
      [MANIFEST]: JSON.stringify({ generated_at: '2026-01-05T09:00:00Z', team: 1, artifacts: [listed] }),
    });
    const { result } = await run('session close', { session: 's1' });
    expect(text(`${S1}/SESSION.md`)).toMatch(/# mine\r\n[^]*\r\nended_at: .+\r\n---/);
    expect(text(`${S1}/session.manifest.yaml`)).toContain(result.ended_at);
    expect(json(MANIFEST)).toMatchObject({
      team: 1,
      artifacts: [
        { ...listed, sha256: sha256('A') },
        { path: `${S1}/outputs/b.md`, sha256: sha256('B') },
      ],
    });
    expect(text(`forge/journal/${workspace.today}.md`)).toContain(`| qa | M1E1S1T1 | | | [${S1}](`);
    expect(await findings()).toEqual([]);
    for (const step of ['close', 'route', 'report', 'merge', 'handoff']) {
      const input = step === 'handoff' ? { session: 's1', summary: 'Late' } : { session: 's1' };
      await expect(run(`session ${step}`, input)).rejects.toMatchObject({ code: 'session-closed' });
    }
  });

  test('does not cover up a file that changed after it was hashed', async () => {
    const artifacts = [{ path: `${S1}/outputs/a.txt`, artifact_kind: 'evidence', sha256: sha256('A') }];
    const { run, findings } = setUp({
      [`${S1}/outputs/a.txt`]: 'Changed',
      [MANIFEST]: JSON.stringify({ generated_at: '2026-01-05T09:00:00Z', artifacts }),
    });
    await run('session close', { session: 's1' });
    expect(await findings()).toEqual([`${MANIFEST}:1 hash-mismatch`]);
  });

  test('refuses a broken manifest, and an output with unsaved changes', async () => {
    const { run, workspace, text } = setUp({ [`${S1}/outputs/a.md`]: 'A', [MANIFEST]: '{"artifacts": [' });
    await expect(run('session close', { session: 's1' })).rejects.toMatchObject({ code: 'syntax-error' });
    workspace.setBuffer(`${S1}/outputs/a.md`, 'AB');
    await expect(run('session close', { session: 's1' })).rejects.toMatchObject({ code: 'unsaved-changes' });
    expect(text(`${S1}/SESSION.md`)).not.toContain('ended_at');
  });

  test('a spike closes once it says what it found', async () => {
    const { run, text, findings } = setUp();
    await run('session open', { actor: 'qa', id: 's2', timebox: '4h', hypothesis: 'SQLite is enough' });
    await expect(run('session close', { session: 's2' })).rejects.toMatchObject({
      code: 'missing-spike-close',
    });
    const { result } = await run('session close', { session: 's2', finding: 'It is.' });
    const path = 'forge-logs/versona/qa/s2/outputs/SPIKE-CLOSE.md';
    expect(result.artifacts).toEqual([path]);
    expect(text(path)).toMatch(/SQLite is enough[^]*4h[^]*It is\./);
    expect(await findings()).toEqual([]);
  });
});

test('closing names a report that gives no recommendation', async () => {
  const { run } = setUp();
  await run('session report', { session: 's1', discipline: 'testing', recommendation: 'proceed' });
  await run('session report', { session: 's1', discipline: 'security' });
  const { result, text } = await run('session close', { session: 's1' });
  expect(result.undecided).toEqual([`${S1}/outputs/section5-security.md`]);
  expect(text).toContain('gives no recommendation');
});
