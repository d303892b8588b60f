import { describe, expect, test } from 'vitest';
import { check, open } from '../support/fixture';
import { pack, plan, PROVEN, WBS } from './support';

describe('the warning', () => {
  test('stands where the item is said to be done', () =>
    check(`
      //- docs/requirements/WBS.md
      | Task ID  | Task   | Status   |
      |----------|--------|----------|
      | M1E1S1T1 | Login  | done     |
      //^^^^^^^^ unproven-work: versona evidence new M1E1S1T1 --ref M1E1S1T1
      | M1E1S1T2 | Logout | released |
      | M1E1S1T3 | Reset  | planned  |
      //- forge/evidence/M1E1S1T3/README.md
      # Reset
    `));

  test('spares proven work, a team without packs, and exempt work', async () => {
    const owing = plan({ M1E1S1T1: 'done', M2E1S1T1: 'done' });
    expect(await open({ ...PROVEN, ...owing }).findings()).toEqual([`${WBS}:4 unproven-work`]);
    expect(await open(owing).findings()).toEqual([]);
    const exempt = { 'forge/versona.config.yaml': 'gate: { exempt: [M2] }' };
    expect(await open({ ...PROVEN, ...owing, ...exempt }).findings()).toEqual([]);
  });

  test("does not repeat a task's gap on its story", async () => {
    const files = { ...PROVEN, ...plan({ M1E1S1: 'done', M1E1S1T1: 'done', M1E1S1T2: 'done' }) };
    expect(await open(files).findings()).toEqual([`${WBS}:5 unproven-work`]);
  });
});

describe('the record', () => {
  const hostile = { evidence_type: 'a | b <i> [x](y) `c`', verdict: 'refutes' };

  test.each([
    ['pass', PROVEN],
    ['fail', { ...PROVEN, ...pack('M1E1S1T1', [hostile]) }],
  ])('of a %s checks clean', async (result, files) => {
    const { run, findings, workspace } = open(files);
    const before = await findings();
    const path = `forge/releases/assay-gate-M1E1S1T1-${workspace.today}.md`;
    expect((await run('gate', { id: 'M1E1S1T1', record: true })).result.files).toEqual([path]);
    expect(workspace.file(path)?.text).toContain(
      `product_spark: M1E1S1T1\ndate: ${workspace.today}\nresult: ${result}\n`,
    );
    expect(await findings()).toEqual(before);
    expect((await run('gate', { id: 'M1E1S1T1', record: true })).result.files).toEqual([]);
  });

  test('never replaces one that someone has written in', async () => {
    const stem = `forge/releases/assay-gate-M1E1S1T1-${open({}).workspace.today}`;
    const { result } = await open({ ...PROVEN, [`${stem}.md`]: 'Mine' }).run('gate', {
      id: 'M1E1S1T1',
      record: true,
    });
    expect(result.files).toEqual([`${stem}-2.md`]);
  });
});

describe('health', () => {
  test('lists the most urgent first, each with its next step', async () => {
    const { today } = open({}).workspace;
    const { result } = await open({
      ...PROVEN,
      ...plan({ M1E1S1T1: 'done', M1E1S1T2: 'done' }),
      ...pack('loose', []),
      'forge-logs/versona/qa/s1/SESSION.md': '---\nsession_id: s1\nstarted_at: 2001-01-01T09:00:00Z\n---\n',
      'forge-logs/versona-track/request-ledger.jsonl':
        '{"ledger_entry_id": "r1", "recorded_at": "2001-01-01T09:00:00Z", "work_item_refs": [], "status": "open"}\n',
      'forge/waivers/w.yaml': `{waiver_id: W-1, control_id: C, status: approved, expires_at: ${today}}`,
    }).run('health');
    const findings = result.findings as Record<string, string>[];
    expect(findings.map(({ code, id, next_step: step }) => `${code} ${id}: ${step}`)).toEqual([
      'unproven-work M1E1S1T2: Start one: versona evidence new M1E1S1T2 --ref M1E1S1T2',
      'expiring-waiver W-1: Meet the control, or have the waiver renewed.',
      'open-session s1: Hand it off, or close it: versona session close s1',
      'open-request r1: Take it up in a session: versona session open --actor NAME --request r1',
      'orphan-pack loose: Name the work that it proves: versona evidence new loose --ref ID',
      'orphan-session s1: Put its work under work_item_refs.',
    ]);
  });

  test('is quiet on sound work, and brief with a team that keeps no packs', async () => {
    expect((await open(PROVEN).run('health')).text).toBe('Nothing needs attention.');
    const { result } = await open(plan({ M1E1S1T1: 'done', M1E1S1T2: 'done' })).run('health');
    expect(result.findings).toMatchObject([
      { urgency: 'low', message: expect.stringContaining('2 done items') },
    ]);
  });
});
