import { expect, test } from 'vitest';
import { Root } from '../../server/src/lsp/root';
import { childNodes } from '../../server/src/lsp/views/tree';
import { statusOf } from '../../server/src/lsp/views/status';
import { summarize } from '../../server/src/operations/overview/summary';
import type { TreeNode, ViewName } from '../../server/src/protocol';
import { parseFixture } from '../support/fixture';
import { MemoryHost } from '../support/memory-host';
import { plan, SESSION, session, WBS } from './sample';

const PROJECT = `
  //- docs/requirements/WBS.md
  | Task ID | Task |
  |---|---|
  | M1E1S1 | Accounts |
  | M1E1S1T1 | Login |
  | M1E1S1T2 | Logout |
  //- forge/charge.md
  ---
  date: 2026-04-11
  ---
  ## Active Sparks

  | # | Spark ID | Intent | Status |
  |---|---|---|---|
  | 1 | M1E1S1T1 | Login | done |
  //- forge/evidence/login/README.md
  # Login proof

  Covers M1E1S1T1.
  //- forge-logs/versona/qa/s1/SESSION.md
  ---
  session_id: s1
  started_at: 2026-04-11T08:00:00Z
  discipline: Testing
  work_item_refs: [M1E1S1T1]
  ---
  //- forge-logs/versona/qa/s1/outputs/handoff.json
  { "summary": "Tested.", "artifact_paths": [], "created_at": "2026-04-11T09:00:00Z",
    "top_level_recommendation": "Rework", "recommended_next_actor": "ux",
    "open_concerns": [{ "concern": "No lockout", "severity": "critical" }] }
  //- forge-logs/versona/ux/s2/SESSION.md
  ---
  session_id: s2
  started_at: 2026-04-10T09:00:00Z
  parent_session: forge-logs/versona/qa/s1
  ---
`;

function show(view: ViewName, files = parseFixture(PROJECT).files) {
  const host = new MemoryHost(files);
  const root = new Root(host, true);
  /** The nodes under the one that `labels` lead to. */
  const under = (...labels: string[]) =>
    labels.reduce(
      (nodes, label) => childNodes([root], view, nodes.find((node) => node.label.startsWith(label))!.id),
      childNodes([root], view),
    );
  return { host, root, under };
}

const lines = (nodes: TreeNode[]) =>
  nodes.map(({ label, description }) => [label, description].filter(Boolean).join(' | '));

test('Sessions lists open ones first, each with its work, handoff, chain and files', () => {
  const { under } = show('sessions');
  expect(lines(under())).toEqual(['s2 | ux', 's1 | qa · Testing · M1E1S1T1 · Rework']);
  expect(under().map(({ tags }) => tags)).toEqual([
    ['session', 'open'],
    ['session', 'handed-off'],
  ]);
  expect(lines(under('s1'))).toEqual([
    'M1E1S1T1 Login | done · proof missing',
    'Rework | to ux · Tested.',
    'No lockout | critical concern',
    'Handoff chain | 2',
    'SESSION.md',
    'outputs/handoff.json',
  ]);
  expect(under('s1')[2]!.location).toMatchObject({
    uri: expect.stringMatching(/handoff.json$/),
    range: { start: { line: 2 } },
  });
  expect(under('s2', 'Handoff chain').map(({ label }) => label)).toEqual(['s1', 's2']);
});

test('Sparks shows the Charge, then the plan with sessions and evidence under each item', () => {
  const { under } = show('sparks');
  expect(lines(under())).toEqual(["Today's Charge | 1 of 1 done", 'M1E1S1 Accounts | 1 of 2 done']);
  expect(under('Today')).toMatchObject([
    {
      tags: ['work', 'done', 'charged', 'proof'],
      location: { uri: 'file:///repo/forge/charge.md', range: { start: { line: 7 } } },
    },
  ]);
  expect(under('M1E1S1')).toMatchObject([
    {
      children: 'collapsed',
      input: { id: 'M1E1S1T1', ref: ['M1E1S1T1'] },
      location: { range: { start: { line: 3 } } },
    },
    { children: undefined, tags: ['work', 'backlog', 'can-charge', 'can-start'] },
  ]);
  expect(under('M1E1S1', 'M1E1S1T1').map(({ label }) => label)).toEqual([
    'Missing: tests_pass',
    'Rework',
    'Critical concern',
    's1',
    'login',
  ]);
});

test("after midnight the Charge is no longer called today's", () => {
  const { host, root, under } = show('sparks');
  under();
  root.hasNews = false;
  host.time = new Date('2026-04-13T09:30:00Z');
  root.workspace.update([]);
  expect([root.hasNews, under()[0]!.label]).toEqual([true, 'Charge of 2026-04-11']);
});

test('Evidence Packs shows what each covers and its files, and has news of a new file', () => {
  const { host, root, under } = show('evidence');
  expect(lines(under())).toEqual(['login | proof missing · M1E1S1T1 · 1 file']);
  root.hasNews = false;
  host.set('forge/evidence/login/shots/a.png', '');
  root.workspace.update(['forge/evidence/login/shots']);
  expect(root.hasNews).toBe(true);
  expect(lines(under('login')).slice(-3)).toEqual([
    'M1E1S1T1 Login | done · proof missing',
    'README.md',
    'shots/a.png',
  ]);
});

test('ids survive a change, and stay distinct where a file repeats itself', () => {
  const { host, root, under } = show('sessions');
  const before = under()[1]!.id;
  host.set(SESSION, session('M1E1S1T2, M1E1S1T2'));
  host.delete('forge-logs/versona/ux');
  root.workspace.update();
  expect(under()[0]!.id).toBe(before);
  const ids = under('Review').map(({ id }) => id);
  expect(new Set(ids).size).toBe(ids.length);
  expect(childNodes([root], 'sessions', 'no such id')).toEqual([]);
});

test('long lists are split: ended sessions by month, and anything else into pages', () => {
  const files: Record<string, string> = {
    [WBS]: plan(...Array.from({ length: 1200 }, (_, n) => `M1E1S1T${n + 1}`)),
  };
  for (let n = 0; n < 40; n++) {
    const time = `2026-0${1 + (n % 2)}-11T09:30:00Z`;
    files[`forge-logs/versona/qa/e${n}/SESSION.md`] =
      `---\nsession_id: e${n}\nstarted_at: ${time}\nended_at: ${time}\n---\n`;
  }
  files[SESSION] = session('M1E1S1T1');
  expect(lines(show('sessions', files).under())).toEqual([
    'Review | qa · M1E1S1T1 · s1',
    '2026-02 | 20',
    '2026-01 | 20',
  ]);
  const { under } = show('sparks', files);
  expect(under().map(({ label }) => label)).toEqual(['1–500', '501–1000', '1001–1200']);
  expect(under('1001').at(-1)!.label).toBe('M1E1S1T1200 Login');
  const charged = show('sparks', { ...files, 'forge/charge.md': '# Charge\n' });
  expect(charged.under().map(({ label }) => label)).toEqual(['Charge', '1–500', '501–1000', '1001–1200']);
});

test("users' text stays text in a tooltip", () => {
  const title = 'title: "[x](command:evil) <b> $(bug)"';
  const { under } = show('sessions', {
    [SESSION]: session('M1').replace('started_at', `${title}\nstarted_at`),
  });
  expect(under()[0]!.tooltip).toContain('**\\[x\\](command:evil) \\<b> $\\(bug)**');
});

test('the status is compact, and its tooltip and label spell it out', async () => {
  const { files } = parseFixture(PROJECT);
  files['forge/charge.md'] += '| 2 | M1E1S1T2 | Logout | blocked |\n';
  const summary = await summarize(show('sparks', files).root.workspace);
  const status = statusOf(summary);
  expect(status.text).toBe('$(flame) 1/2  $(error) 1  $(record) 1');
  expect(status.accessibleLabel).toBe('Versona: 1 of 2 done in the Charge; 1 blocked Spark; 1 open session');
  const empty = { ...summary.charge!, done: 0, total: 0, sparks: [] };
  expect(statusOf({ ...summary, charge: empty }).text).toMatch(/^\$\(flame\) Empty Charge/);
  expect(status.tooltip).toContain('**1 blocked Spark**\n- M1E1S1T2 Logout\n\n**1 open session**\n- s2 · ux');
});
