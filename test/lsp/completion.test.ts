import { expect, test } from 'vitest';
import { CHARGE, FIRST, HANDOFF, LEDGER, MESSAGE, NEXT, SPEC, startEditing } from './language-session';
import { plan, WBS } from './sample';

const CONFIG = 'forge/versona.config.yaml';
const WORK = ['M1E1S2', 'M1E1', 'M1E1S1'];
const front = (yaml: string) => `---\nsession_id: next\n${yaml}\n---\n`;

test('YAML completes in flow and block lists, whole or half typed', async () => {
  const { labels, accept } = await startEditing();
  for (const yaml of [
    'work_item_refs: [‸]',
    'work_item_refs: [PAY-1, ‸',
    'work_item_refs: [\n  PAY-1,\n  ‸\n]',
    'work_item_refs:\n  - PAY-1\n  - ‸',
    'work_item_refs:\n- PAY-1\n- "M1‸',
    'request_ledger_ids: [never, closed\nwork_item_refs: [m1‸',
  ]) {
    expect(await labels(NEXT, front(yaml)), yaml).toEqual(WORK);
  }
  for (const yaml of [
    'work_item_refs: [M1E1S2, ‸, M1E1]',
    'work_item_refs:\n- M1E1S2\n- ‸\n- M1E1\nx: M1E1S1',
  ]) {
    expect(await labels(NEXT, front(yaml)), 'without those listed').toEqual(['M1E1S1']);
  }
  expect(await labels(NEXT, '---\r\nwork_item_refs: [‸')).toEqual(WORK);
  expect(await labels(NEXT, front('work_item_refs: [reset pass‸]'))).toEqual(['M1E1S2']);
  expect(await labels(NEXT, front('work_item_refs: [] # sign‸'))).toEqual([]);

  for (const [typed, label, result] of [
    ['work_item_refs: [sign‸]', 'M1E1S1', 'work_item_refs: [M1E1S1]'],
    ['work_item_refs: [M1‸E9, X]', 'M1E1S1', 'work_item_refs: [M1E1S1, X]'],
    ['work_item_refs:‸', 'M1E1S1', 'work_item_refs: [M1E1S1]'],
    ["work_item_refs: ['sign‸", 'M1E1S1', "work_item_refs: ['M1E1S1'"],
    ['work_item_kind: sp‸', 'spark', 'work_item_kind: spark'],
    ['parent_session: threat‸', FIRST, `parent_session: ${FIRST}`],
    ['request_ledger_ids: [audit‸]', 'req-1', 'request_ledger_ids: [req-1]'],
    ['ember_log_ref: forge/ch‸', 'charge.md', 'ember_log_ref: forge/charge.md'],
    ['work_‸', 'work_item_kind', 'work_item_kind: '],
    ['work_‸: ore', 'work_item_kind', 'work_item_kind: ore'],
  ] as const) {
    expect(await accept(NEXT, front(typed), label)).toBe(front(result));
  }
});

test('keys are those that the object lacks, the required ones first', async () => {
  const { labels } = await startEditing();
  const keys = await labels(NEXT, front('‸\nended_at: x'));
  expect(keys.slice(0, 2)).toEqual(['started_at', 'work_item_refs']);
  expect(await labels(CONFIG, 'cadence:\n  start: 2026-01-05\n  ‸\nscopes: {}')).toEqual(['timezone']);
  expect(await labels(CONFIG, 'cadence:\n  ‸', 2)).toEqual([]);
  expect(await labels(CONFIG, 'rules: { broken-path: ‸ }')).toEqual(['error', 'warning', 'info', 'off']);
  expect(await labels(SPEC, '---\nstatus: ‸\n---\n')).toContain('in-progress');
  expect(await labels(HANDOFF, '{"open_concerns": [{"id": "C1", "‸", "concern": ""}]}')).toEqual([
    'severity',
  ]);
});

test('JSON and ledgers complete with the quotes that they need', async () => {
  const { accept, labels } = await startEditing();
  for (const [path, typed, label, result] of [
    [HANDOFF, '{"work_item_refs": ["sign‸"]}', 'M1E1S1', '{"work_item_refs": ["M1E1S1"]}'],
    [HANDOFF, '{"work_item_refs": ["X", ‸]}', 'M1E1S1', '{"work_item_refs": ["X", "M1E1S1"]}'],
    [HANDOFF, '{"work_item_refs": ["M1‸]}', 'M1E1S1', '{"work_item_refs": ["M1E1S1"]}'],
    [HANDOFF, '{\n"summary": "a"\n"cre‸"\n', 'created_at', '{\n"summary": "a"\n"created_at": \n'],
    [HANDOFF, '{‸}', 'summary', '{"summary": }'],
    [HANDOFF, '{"to_session_id": ‸', '2026-04-11-review', '{"to_session_id": "2026-04-11-review"'],
    [
      HANDOFF,
      '{"artifact_paths": ["outputs/‸"]}',
      'my notes.md',
      '{"artifact_paths": ["outputs/my notes.md"]}',
    ],
    [LEDGER, '{"broken\n{"status":"ro‸', 'routed', '{"broken\n{"status":"routed"'],
  ] as const) {
    expect(await accept(path, typed, label)).toBe(result);
  }
  expect(await labels(HANDOFF, '{"artifact_paths": ["../../../../../../‸"]}')).toEqual([]);
  expect(await labels(HANDOFF, '{"summary": "We sign‸"}')).toEqual([]);
});

test("nothing doubles what the editor's JSON service offers", async () => {
  const { labels, hover } = await startEditing(undefined, {
    initializationOptions: { reportsJsonSyntax: true },
  });
  expect(await labels(HANDOFF, '{"‸"}')).toEqual([]);
  expect(await labels(HANDOFF, '{"top_level_recommendation": "‸"}')).toEqual([]);
  expect(await hover(HANDOFF, '{"sum‸mary": ""}')).toBeUndefined();
  expect(await labels(HANDOFF, '{"work_item_refs": ["‸"]}')).toEqual(WORK);
  expect(await labels(LEDGER, '{"‸"}')).toContain('status');
});

test('table cells offer what their column holds', async () => {
  const { labels } = await startEditing();
  const charge = (row: string) =>
    `## Active Sparks\n\n| Spark ID | Intent | Status |\n|---|---|---|\n${row}\n`;
  expect(await labels(CHARGE, charge('| sign‸ | | |'))).toEqual(['M1E1S1']);
  expect(await labels(CHARGE, charge('| M1E1S‸'))).toEqual(['M1E1S1', 'M1E1S2']);
  expect(await labels(CHARGE, charge('| M1E1S1 | a \\| b | ‸ |'), 2)).toContain('banked');
  expect(await labels(CHARGE, charge('| M1E1S1 | sign‸ | |'))).toEqual([]);
  expect(await labels(WBS, `${plan('M1E1S1T1')}| ‸`, 2)).toEqual([]);
});

test('prose and commit messages stay quiet until an id or a path is meant', async () => {
  const { labels, accept } = await startEditing();
  const body = (text: string) => `${front('')}\n${text}\n`;
  expect(await labels(NEXT, body('See M1E1S‸'))).toEqual(['M1E1S2', 'M1E1S1']);
  expect(await labels(NEXT, body('See 2026-‸'))).toEqual(['2026-04-11-review']);
  expect(await labels(NEXT, body('See sign‸'), 3)).toEqual(['M1E1S1']);
  for (const quiet of ['We sign‸', 'M‸', 'In 2026‸', 'and/or‸', '```\nM1‸\n```', '[a](https://x/‸']) {
    expect(await labels(NEXT, body(quiet)), quiet).toEqual([]);
  }
  expect(await labels(NEXT, body('See ‸'), 2)).toEqual([]);
  expect(await accept(`${FIRST}/SESSION.md`, '[a](outputs/m‸)', 'my notes.md')).toBe(
    '[a](outputs/my%20notes.md)',
  );
  expect(await labels('README.md', 'See M1‸')).toEqual([]);

  expect(await labels(MESSAGE, 'Mail it\n\nRefs: ‸', 2)).toEqual(WORK);
  expect(await labels(MESSAGE, 'Mail it\n\nRefs: M1E1S2, sign‸')).toEqual(['M1E1S1']);
  expect(await labels(MESSAGE, 'fix: ‸', 2)).toEqual([]);
  expect(await labels(MESSAGE, 'Mail it\n# M1‸')).toEqual([]);
});

test('a plan of 20,000 items gives a short list that is asked for again', async () => {
  const ids = Array.from({ length: 20_000 }, (_, index) => `M1E1S1T${index + 1}`);
  const { complete, labels } = await startEditing({ [WBS]: plan(...ids) });
  const { result } = await complete(NEXT, front('work_item_refs: [‸]'));
  expect([result?.isIncomplete, result?.items.length]).toEqual([true, 100]);
  expect(await labels(NEXT, front('work_item_refs: [T19999‸]'))).toEqual(['M1E1S1T19999']);
});
