import { expect, test } from 'vitest';
import { versona } from '../support/cli';
import { Repository } from '../support/repository';

const by = (email: string, day: string) => ({
  GIT_AUTHOR_EMAIL: email,
  GIT_AUTHOR_DATE: `2024-04-${day}T12:00:00Z`,
});
const charge = (day: string, rows: string) =>
  `---\ndate: 2024-04-${day}\n---\n## Active Sparks\n\n| Spark ID | Status |\n|---|---|\n${rows}\n`;
const ids = (rows: { id: string }[]) => rows.map(({ id }) => id);

/** The 8th is a Monday. */
function team() {
  const repository = new Repository({
    '.mailmap': 'Kim <kim@example.com> <old@example.com>\n',
    'forge/versona.config.yaml': `
contributors: { aliases: { kim@example.com: [Kim@home.example] }, bots: [ci@example.com] }
scopes: { api: [api/] }
cadence: { start: 2024-04-01, timezone: UTC }`,
    'docs/requirements/WBS.md':
      '| Task ID | Task | Phase |\n|---|---|---|\n| M1E1S1T1 | Login | D |\n| M1E1S1T2 | Logout | verify |\n| M1E1S1T3 | Reset | D |\n',
    'forge/charge-archive/charge-2024-04-02.md': charge('02', '| M1E1S1T1 | in progress |'),
    'forge/charge-archive/charge-2024-04-05.md': charge(
      '05',
      '| M1E1S1T1 | done |\n| M1E1S1T2 | in progress |',
    ),
    'forge/charge.md': charge('08', '| M1E1S1T2 | done |\n| M1E1S1T3 | blocked |'),
    'forge-logs/events/2024-04.jsonl':
      '{"event_kind":"blocker","recorded_at":"2024-04-08T09:00:00Z","work_item_refs":["M1E1S1T3"],"summary":"No mail server"}\n',
  }).init();
  repository.commit('=SUM(A1) <script>', by('ci@example.com', '01'));
  repository.write('api/lög in.ts', '1');
  const login = repository.commit('Log in M1E1S1T1', by('OLD@example.com', '03'));
  repository.write('api-docs/a.md', '1');
  const both = repository.commit(
    'Both M1E1S1T1 M1E1S1T2\n\nCo-authored-by: K <old@example.com>\nco-authored-by: K <kim@home.example>',
    by('lee@example.com', '05'),
  );
  const report = (...args: string[]) => versona(repository.root, ['report', ...args]);
  return { repository, report, login, both };
}

test('activity joins addresses, labels bots, and counts a commit once at each level', () => {
  const { report, login, both } = team();
  expect(report('activity', '--json', '--commits').json).toMatchObject({
    totals: { commits: 3, linked: 2, unclassified: 1, merges: 0 },
    contributors: [
      { id: 'ci@example.com', commits: 1, co_authored: 0, bot: true },
      { id: 'kim@example.com', commits: 1, co_authored: 1, bot: false },
      { id: 'lee@example.com', commits: 1, co_authored: 0, bot: false },
    ],
    work_units: [
      { id: 'M1E1S1T1', hashes: [both, login], first: '2024-04-03T12:00:00Z', last: '2024-04-05T12:00:00Z' },
      { id: 'M1E1S1T2', commits: 1 },
    ],
    roll_up: ['M1', 'M1E1', 'M1E1S1'].map((id) => ({ id, commits: 2 })),
  });
});

test('JSON holds the hashes behind its figures only when they are asked for', () => {
  const { stdout, json } = team().report('activity', '--json');
  expect(json.work_units).toMatchObject([{ commits: 2 }, { commits: 1 }]);
  expect(stdout).not.toContain('hashes');
});

test('filters by scope, days, range, and any address of a contributor', () => {
  const { report, login, both } = team();
  const linked = (...args: string[]) => report('activity', '--json', '--commits', ...args).json.hashes.linked;
  expect(linked('--scope', 'api')).toEqual([login]);
  expect(linked('--since', '2024-04-03', '--until', '2024-04-03')).toEqual([login]);
  expect(linked('--rev', 'HEAD~1..HEAD')).toEqual([both]);
  expect(linked('--contributor', 'old@example.com')).toEqual([both, login]);
  expect(report('activity', '--rev=--all', '--json').json.error.code).toBe('unknown-revision');
});

test('the ceremonies take statuses as they stood, from the Charges', () => {
  const { report } = team();
  expect(report('standup', '--until', '2024-04-08', '--json').json).toMatchObject({
    window: { since: '2024-04-05' },
    done: [{ id: 'M1E1S1T1' }, { id: 'M1E1S1T2' }],
    blocked: [{ id: 'M1E1S1T3', reason: 'No mail server' }],
  });
  const sprint = report('sprint', '--iteration', 'F1', '--json').json;
  expect([ids(sprint.done), ids(sprint.carried_over)]).toEqual([['M1E1S1T1'], ['M1E1S1T2']]);
  expect(report('flow', '--json').json).toMatchObject({
    cycle_time: { items: 2, median_days: 3 },
    throughput: [
      { week: '2024-04-01', items: ['M1E1S1T1'] },
      { week: '2024-04-08', items: ['M1E1S1T2'] },
    ],
  });
});

test('phases, pairs and hotspots', () => {
  const { report, login, both } = team();
  expect(report('phase', '--json').json.phases).toMatchObject([
    { phase: 'build', commits: 2 },
    { phase: 'verify', commits: 1 },
  ]);
  expect(report('pairing', '--json', '--commits').json.pairs).toMatchObject([
    { contributors: ['kim@example.com', 'lee@example.com'], hashes: [both] },
  ]);
  expect(report('hotspots', '--scope', 'api', '--json', '--commits').json.hotspots).toMatchObject([
    { path: 'api/lög in.ts', hashes: [login] },
  ]);
});

test('a subject stays text in every format, and figures open to their commits', () => {
  const { report, login } = team();
  expect(report('activity', '--format', 'csv').stdout).toContain(",'=SUM(A1) <script>");
  expect(report('activity', '--format', 'markdown').stdout).toContain('\\=SUM(A1) \\<script>');
  const html = report('activity', '--format', 'html').stdout;
  expect(html).not.toContain('<script');
  expect(html).toContain(`<details name="figure"><summary>1</summary><ul><li><code title="${login}">`);
  expect(report('activity', '--commits').stdout).toContain(
    `${login.slice(0, 10)} 2024-04-03 kim@example.com Log in`,
  );
});

test("a shallow clone says so, and a user's settings change nothing", () => {
  const { repository, report } = team();
  const before = report('hotspots', '--json').stdout;
  for (const setting of [
    'log.showRoot=false',
    'color.ui=always',
    'log.showSignature=true',
    'log.mailmap=false',
  ]) {
    repository.git(['config', ...setting.split('=')]);
  }
  repository.git(['checkout', '--quiet', '--detach']);
  expect(report('hotspots', '--json').stdout).toBe(before);
  const clone = new Repository();
  clone.git(['clone', '--quiet', '--depth=1', `file://${repository.root}`, '.']);
  expect(versona(clone.root, ['report', 'activity']).stdout).toContain('the figures are partial');
});

test('logged time counts beside a spreadsheet, whose bad rows are named', () => {
  const { repository, report } = team();
  repository.write(
    'metrics/time/april.csv',
    '\uFEFFDate;Contributor ID;Work unit ID;Hours\r\n3.4.2024;old@example.com;M1E1S1T1;1,5\r\n2024-04-04;;;soon\r\nTotal;;;1,5\r\n',
  );
  repository.write('metrics/time/may.csv', 'date,minutes\n05/06/2024,10\n');
  repository.git(['config', 'user.email', 'Kim@home.example']);
  expect(versona(repository.root, ['time', 'log', 'm1e1s1t1', '30']).status).toBe(0);
  expect(report('time', '--json').json).toMatchObject({
    work_units: [{ id: 'M1E1S1T1', minutes: 120 }],
    contributors: [{ id: 'kim@example.com', entries: 2 }],
    problems: [
      { file: 'metrics/time/april.csv', line: 3 },
      { line: 2, message: '"05/06/2024" is ambiguous. Write 2024-06-05 or 2024-05-06.' },
    ],
  });
});

test('a blocker note stands until it is ended', () => {
  const { repository, report } = team();
  const blocked = () => ids(report('standup', '--json').json.blocked);
  versona(repository.root, ['event', 'add', 'blocker', '--ref', 'PAY-1', '--summary', 'No key']);
  expect(blocked()).toContain('PAY-1');
  versona(repository.root, ['event', 'add', 'unblocked', '--ref', 'PAY-1']);
  expect(blocked()).toEqual(['M1E1S1T3']);
});

test("activity gives a unit's days in the configured time zone", () => {
  const { repository, report } = team();
  repository.write('forge/versona.config.yaml', 'cadence: { timezone: Pacific/Kiritimati }\n');
  expect(report('activity').stdout).toMatch(/M1E1S1T1 .* 2024-04-04 +2024-04-06/);
});

test("logged time takes the plan's spelling and any of a contributor's addresses", () => {
  const { repository, report } = team();
  repository.write(
    'metrics/time/a.csv',
    'date,minutes,work_unit_id,contributor_id\n2024-04-03,30,m1e1s1t1,kim@home.example\n2024-04-03,5,M1E1,lee@example.com\n',
  );
  expect(report('time', '--contributor', 'old@example.com', '--json').json).toMatchObject({
    notes: [],
    entries: [{ refs: ['M1E1S1T1'], contributor: 'kim@example.com' }],
  });
  expect(report('activity', '--contributor', 'kin@example.com').stdout).toContain('Check the address');
});

test('in HTML the total opens to its commits, the latest first', () => {
  const { repository, report } = team();
  repository.commit('Tidy', by('lee@example.com', '06'));
  const card = /<dt>Commits<\/dt>.*/.exec(report('activity', '--format', 'html').stdout)![0];
  expect(card.match(/(?<=2024-04-)\d\d/g)).toEqual(['06', '05', '03', '01']);
});
