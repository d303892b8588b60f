import {
  eventLine,
  handoffText,
  LEDGERS,
  requestLine,
  SESSIONS,
  sessionText,
  TIME,
} from '../support/records';

const FOLDERS = [
  `${SESSIONS}/qa/s1`,
  `${SESSIONS}/qa/s2`,
  `${SESSIONS}/ux/s1`,
  'forge/versona-sessions/ux/s3',
];
const EMPTY_HASH = 'e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855';
const IDS = ['s1', 's2', 's3'];

const inFolders = (name: string) => FOLDERS.map((folder) => `${folder}/${name}`);
const table = (...rows: string[]) => rows.map((row) => `| ${row} |\n`).join('');
const wbs = (...rows: string[]) => table('Task ID | Task | Dependencies', '--- | --- | ---', ...rows);
const charge = (row: string) =>
  `---\ndate: 2026-04-11\n---\n## Active Sparks\n\n${table('Spark ID | Status', '--- | ---', row)}`;

/** Files that refer to each other in many ways, some of them wrong. A new artifact class adds its group here. */
export const FILE_POOL: readonly { paths: string[]; texts: string[] }[] = [
  {
    paths: ['planning/auth/state.json', 'plans/auth/state.json', '.beads/issues.jsonl', '.code-forge.json'],
    texts: [
      '{"feature":"auth","execution_order":[],"tasks":[{"id":"a","dependencies":["b"]}]}',
      '{"id":"p-1","title":"One","status":"open","dependencies":[{"depends_on_id":"p-2"}]}',
      '{"directories":{"output":"plans"}}',
    ],
  },
  {
    paths: ['.forgeplan/prds/PRD-001-a.md', '.forgeplan/evidence/EVID-001-a.md', 'CONTEXT.md'],
    texts: [
      '---\nid: PRD-001\nkind: prd\nlinks: [{target: EVID-001}]\n---\n',
      '---\nid: EVID-001\nkind: evidence\n---\nverdict: supports\n',
      '## Language\n\n**Outside**:\nElsewhere.\n_Avoid_: out\n',
    ],
  },
  {
    paths: ['docs/product/a.md', 'docs/product/b.md', 'docs/outside.md'],
    texts: ['# One\n[b](b.md#two) [out](../outside.md#one)\n', '# Two\n[a](a.md#one) [self](#two)\n'],
  },
  {
    paths: [...inFolders('transcript.md'), 'forge/evidence/hashed/other.log'],
    texts: ['# Chat\n', `\nUse ghp_${'aB3d'.repeat(9)}\n`, '\0'],
  },
  {
    paths: ['docs/requirements/WBS.csv', 'docs/requirements/traceability/tests.csv'],
    texts: ['Task ID,Task\nM1E1S1T2,Two\n', 'Task ID;Depends on\nM1E1S1T3;M1E1S1T9\n', 'ID,"open\n'],
  },
  {
    paths: ['forge/evidence/hashed/manifest.json', 'forge/evidence/hashed/run.log'],
    texts: ['', JSON.stringify({ artifacts: [{ path: 'run.log', sha256: EMPTY_HASH }] })],
  },
  {
    paths: inFolders('SESSION.md'),
    texts: [
      ...IDS.flatMap((id, index) => [
        sessionText(id, { work_item_refs: ['M1E1S1T2'], request_ledger_ids: ['r1'] }),
        sessionText(id, { parent_session: FOLDERS[(index + 1) % 2], ember_log_ref: 'docs/notes.md' }),
      ]),
      '# No front matter\n',
      '---\nsession_id: [\n---\n',
    ],
  },
  {
    paths: inFolders('session.manifest.json'),
    texts: IDS.map((id) =>
      JSON.stringify({ session_id: id, started_at: TIME, work_item_refs: ['M1E1S1T1'] }),
    ),
  },
  {
    paths: inFolders('outputs/handoff.json'),
    texts: [
      ...IDS.map((id) => handoffText({ to_session_id: id, artifact_paths: ['docs', 'outputs/notes.md'] })),
      '{',
    ],
  },
  { paths: ['docs/notes.md', ...inFolders('outputs/notes.md')], texts: ['Notes\n'] },
  {
    paths: [`${LEDGERS}/request-ledger.jsonl`, `${LEDGERS}/ledger/2026-04.jsonl`],
    texts: [
      requestLine('r1', { session_ids: ['s2'] }),
      requestLine('r1', { status: 'closed' }),
      requestLine('r2').repeat(2),
    ],
  },
  {
    paths: [`${LEDGERS}/graph-analytics.jsonl`],
    texts: [eventLine({ session_id: 's1', ledger_entry_id: 'r2' })],
  },
  {
    paths: ['docs/requirements/WBS.md'],
    texts: [wbs('M1E1S1T1 | Login | -'), wbs('M1E1S1T1 | Login | M1E1S1T2', 'M1E1S1T2 | Logout | M1E1S1T1')],
  },
  {
    paths: ['docs/requirements/M1/M1E1S1T2-task.md'],
    texts: ['---\nid: M1E1S1T2\ntitle: Sign out\nstatus: done\n---\n'],
  },
  {
    paths: ['forge/charge.md', 'forge/today.md', 'forge/charge-archive/charge-2026-04-10.md'],
    texts: [charge('M1E1S1T1 | done'), charge('M1E1S1T2 | blocked')],
  },
  { paths: ['forge/evidence/M1E1S1T1/README.md'], texts: ['# Login\n\nCovers M1E1S1T2.\n'] },
  {
    paths: [
      'docs/adr/0001-poll.md',
      'docs/adr/0002-push.md',
      'docs/adr/0002-pull.md',
      'doc/adr/0001-poll.md',
    ],
    texts: ['Status: Accepted\n', 'Status: Accepted\nSupersedes: ADR-0001\n'],
  },
  {
    paths: ['ember-logs/2026-04-11.md'],
    texts: ['<!-- spark_refs: [M1E1S1T2] | decision_type: bnak -->\n\n## Decision: Wait\n'],
  },
  {
    paths: ['forge/journal/2026-04-11.md'],
    texts: [table('Work item | Session', '--- | ---', `M1E1S1T2 | ${SESSIONS}/qa/s2`)],
  },
  {
    paths: [`${SESSIONS}/qa/s1/outputs/section5-testing.md`, `${SESSIONS}/qa/s1/outputs/SPIKE-CLOSE.md`],
    texts: [
      '**Work item:** M1E1S1T2\n',
      `${table('Concern | Severity', '--- | ---', 'Leak | critical')}\nRecommendation: Proceed\n`,
    ],
  },
  {
    paths: [`${SESSIONS}/qa/s1/session.manifest.yaml`],
    texts: [
      `{ session_id: s1, started_at: "${TIME}", ended_at: "${TIME}", work_item_kind: spike_general }\n`,
    ],
  },
  {
    paths: ['forge/releases/F1.md'],
    texts: ['---\nproduct_spark: M2\nresult: pass\n---\n## Decision\nResult: fail\n'],
  },
  {
    paths: ['forge/standards-registry.yaml'],
    texts: ['C-1', 'C-2'].map(
      (id) => `registry_version: 1\ncontrols: [{ control_id: ${id}, layer: 1, title: SSO }]\n`,
    ),
  },
  {
    paths: ['forge/waivers/a.yaml', 'forge/waivers/b.yaml'],
    texts: ['waiver_id: W-1\ncontrol_id: C-1\nstatus: approved\nexpires_at: 2026-04-11\n'],
  },
  {
    paths: ['docs/product/diagrams/a.diagram.json'],
    texts: ['{ "nodes": [], "edges": [{ "from": "a", "to": "b" }] }'],
  },
  {
    paths: ['.cursor/rules/versona-se.mdc', 'agents/recipes/smoke/run.sh'],
    texts: ['**Review depth:** low\n'],
  },
  {
    paths: ['imports/cursor-history/normalized/a.md', 'imports/cursor-history/normalized/b.md'],
    texts: ['---\nsource_record_id: c1\nconfidence: low\n---\n', '---\nconfidence: sure\n---\n'],
  },
  {
    paths: ['imports/cursor-history/IMPORT-LEDGER.md'],
    texts: [
      '| source_record_id | normalized_file | canonical_ids | import_status |\n|-|-|-|-|\n| c1 | [a](normalized/a.md) | M1E1S1T1 | done |\n',
    ],
  },
  {
    paths: ['metrics/time/april.csv'],
    texts: ['date,work_unit_id,minutes\n2026-04-11,M1E1S1T1,30\n', 'date,minutes\n04/05/2026,x\n'],
  },
  {
    paths: ['forge-logs/events/2026-04.jsonl'],
    texts: [JSON.stringify({ event_kind: 'blocker', recorded_at: TIME, work_item_refs: ['M1E1S1T2'] }), '{'],
  },
  { paths: ['forge/forge.config.yaml'], texts: ['paths: { charge: forge/today.md }\n', 'paths: [\n'] },
  {
    paths: ['forge/versona.config.yaml'],
    texts: [
      'rules: { broken-path: off, unknown-session: error }\n',
      `ignore: ["${SESSIONS}/qa"]\n`,
      'rules: 1\n',
    ],
  },
];
