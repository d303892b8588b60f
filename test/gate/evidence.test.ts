import { describe, expect, test } from 'vitest';
import { CONFIG, gate, pack, plan, PROVEN } from './support';

const withEvidence = (...entries: Record<string, unknown>[]) => ({ ...PROVEN, ...pack('M1E1S1T1', entries) });
const MANIFEST = 'forge/evidence/M1E1S1T1/manifest.json';

describe('scores', () => {
  test.each([
    ['supports', 3, 1, []],
    ['supports', 2, 0.9, []],
    ['supports', 1, 0.6, ['weak-evidence']],
    ['supports', 0, 0.1, ['weak-evidence']],
    ['weakens', 3, 0.5, ['weak-evidence']],
    ['weakens', 1, 0.1, ['weak-evidence']],
    ['weakens', 0, 0, ['weak-evidence']],
    ['refutes', 3, 0, ['refuted']],
    ['PASS', 3, 0, ['unreadable']],
  ])('%s at congruence %i is %d', async (verdict, level, score, codes) => {
    const hasFailed = codes.length > 0;
    expect(await gate(withEvidence({ verdict, congruence_level: level }))).toMatchObject({
      score,
      codes,
      hasFailed,
    });
  });

  test('a score that equals the threshold passes', async () => {
    const config = { 'forge/versona.config.yaml': 'gate: { threshold: 0.1 }' };
    expect((await gate({ ...withEvidence({ congruence_level: 0 }), ...config })).result).toBe('pass');
  });

  test('expiry caps a score, and never raises one', async () => {
    const expired = { valid_until: '2000-01-01' };
    expect(await gate(withEvidence(expired))).toMatchObject({ score: 0.1, codes: ['expired-evidence'] });
    expect((await gate(withEvidence({ ...expired, verdict: 'refutes' }))).score).toBe(0);
  });

  test('the latest of a type supersedes, across packs too', async () => {
    const at = (day: number, verdict: string) => ({ verdict, recorded_at: `2026-01-0${day}T00:00:00Z` });
    const files = withEvidence(at(1, 'refutes'), at(2, 'supports'));
    expect((await gate(files)).result).toBe('pass');
    expect((await gate({ ...files, ...pack('a', [at(3, 'refutes')], ['M1E1S1T1']) })).codes).toEqual([
      'refuted',
    ]);
  });

  test("core and the work's type are both required, and the weakest is the score", async () => {
    const files = {
      ...withEvidence({}, { evidence_type: 'Demo given', congruence_level: 2 }),
      [CONFIG]: 'assay_gate: { core: [tests_pass], feature: [demo_given], bugfix: [regression_test] }',
    };
    const spec = (type: string) => ({
      'docs/requirements/M1E1S1T1-task.md': `---\nid: M1E1S1T1\ntype: ${type}\n---\n`,
    });
    expect(await gate({ ...files, ...spec('feature') })).toMatchObject({ result: 'pass', score: 0.9 });
    const { score, gaps } = await gate({ ...files, ...spec('bugfix') });
    expect([score, gaps.map(({ command }) => command)]).toEqual([
      0,
      ['versona evidence run M1E1S1T1 --type regression_test -- COMMAND'],
    ]);
  });
});

describe('subjects', () => {
  test('work must be done, and covered', async () => {
    const { gaps } = await gate(plan({ M1E1S1T1: 'in progress' }));
    expect(gaps).toMatchObject([
      { work_item: 'M1E1S1T1', code: 'not-done' },
      { code: 'no-pack', message: expect.stringContaining('versona evidence new M1E1S1T1 --ref M1E1S1T1') },
    ]);
  });

  test('a parent is judged by its children, the rejected aside', async () => {
    const children = { M1E1S1: '', M1E1S1T1: 'done', M1E1S1T2: 'rejected' };
    expect((await gate({ ...PROVEN, ...plan(children) }, 'M1E1S1')).result).toBe('pass');
    const { score, gaps } = await gate({ ...PROVEN, ...plan({ ...children, M1E1S1T3: 'done' }) }, 'M1E1S1');
    expect({ score, gaps }).toMatchObject({ score: 0, gaps: [{ work_item: 'M1E1S1T3', code: 'no-pack' }] });
  });

  test("a story's pack and status hold for tasks that have none", async () => {
    const files = { ...plan({ M1E1S1: 'done', M1E1S1T1: '' }), ...pack('release', [{}], ['M1E1S1']) };
    for (const id of ['M1E1S1T1', 'M1E1S1', 'release']) expect((await gate(files, id)).result).toBe('pass');
  });

  test('a pack that covers nothing fails, and a mistyped name is refused', async () => {
    expect((await gate({ ...PROVEN, ...pack('loose', [{}]) }, 'loose')).codes).toEqual(['no-work']);
    await expect(gate(PROVEN, 'M1E1S1T7')).rejects.toThrow('Did you mean M1E1S1T1?');
  });
});

describe('what cannot be read never passes', () => {
  test.each([
    ['an altered file', { 'forge/evidence/M1E1S1T1/0.log': 'other' }, 'hash-mismatch'],
    ['a lost file', { [MANIFEST]: '{"artifacts": [{"path": "gone.log"}]}' }, 'missing-file'],
    ['a malformed manifest', { [MANIFEST]: '{"artifacts": [' }, 'unreadable'],
    ['an entry without a path', { [MANIFEST]: '{"artifacts": [{}]}' }, 'unreadable'],
    ['a binary manifest', { [MANIFEST]: new Uint8Array([0, 159, 0, 0, 1]) }, 'unreadable'],
    ['a mistyped assay_gate', { [CONFIG]: 'assay_gate: { core: risks_reviewed }' }, 'unreadable'],
    ['a broken registry', { 'forge/standards-registry.yaml': 'controls: [' }, 'unreadable'],
  ])('%s', async (_name, files, code) => {
    const { result, codes } = await gate({ ...PROVEN, ...files });
    expect([result, codes[0]]).toEqual(['fail', code]);
  });

  test('a hand-made pack is told how its files come to count', async () => {
    const { gaps } = await gate({ ...plan({ M1E1S1T1: 'done' }), 'forge/evidence/M1E1S1T1/tests.log': 'ok' });
    expect(gaps).toMatchObject([
      { code: 'missing-evidence', message: expect.stringContaining('manifest lists them') },
    ]);
  });
});
