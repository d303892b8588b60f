import { expect, test } from 'vitest';
import { pageHtml } from '../../client/src/webview/html';
import { NodeHost } from '../../server/src/host/node-host';
import { barsOver } from '../../server/src/lsp/dashboard/bars';
import { dashboardOf } from '../../server/src/lsp/dashboard/dashboard';
import { Root } from '../../server/src/lsp/root';
import type { CommitSelection, DashboardQuery } from '../../server/src/protocol';
import { addDays } from '../../server/src/tracking/windows';
import { GIT_STATE } from '../../server/src/workspace/changed-paths';
import { parseFixture } from '../support/fixture';
import { MemoryHost } from '../support/memory-host';
import { Repository } from '../support/repository';

const PLAN = `
  //- docs/requirements/WBS.md
  | Task ID | Task | Status |
  |---|---|---|
  | M1E1 | Accounts | in progress |
  | M1E1S1T1 | Login | done |
  | M1E1S1T2 | Logout | blocked |
  | M1E1S1T3 | Lockout | in progress |
  //- forge/versona.config.yaml
  scopes: { api: [api] }
  cadence: { timezone: UTC }
`;

function project() {
  const repository = new Repository(PLAN).init();
  const commit = (day: string, author: string, message: string) =>
    repository.commit(message, {
      GIT_AUTHOR_DATE: `${day}T12:00:00Z`,
      GIT_AUTHOR_NAME: author,
      GIT_AUTHOR_EMAIL: `${author.toLowerCase()}@example.com`,
    });
  commit('2020-03-02', 'Testing', 'Start');
  commit('2020-03-02', 'Testing', 'M1E1S1T1 and M1E1S1T2');
  repository.write('api/login.txt', 'login');
  commit('2020-03-05', 'Design', 'Finish M1E1S1T1');
  const root = new Root(new NodeHost(repository.root), true);
  return {
    root,
    commit,
    ask: (query: DashboardQuery = {}) => dashboardOf(root, { window: 'all', ...query }),
  };
}

test('every number opens to as many commits as it says', async () => {
  const { ask } = project();
  const { totals, activity, epics, units } = await ask();
  const behind = async (selection: CommitSelection) =>
    (await ask({ selection })).commits?.rows.map(({ subject }) => subject);

  expect(totals).toEqual({ linked: 2, unclassified: 1, units: 2 });
  expect(activity.bars.map(({ linked, unclassified }) => [linked, unclassified])).toEqual([
    [1, 1],
    [0, 0],
    [0, 0],
    [1, 0],
  ]);
  expect(epics.rows).toMatchObject([
    { id: 'M1E1', commits: 2, items: { done: 1, active: 1, blocked: 1, total: 3 } },
  ]);
  expect(units.rows.map(({ id, commits, last }) => `${id} ${commits} ${last}`)).toEqual([
    'M1E1S1T1 2 2020-03-05',
    'M1E1S1T2 1 2020-03-02',
  ]);
  expect(await behind({ linkage: 'unclassified' })).toEqual(['Start']);
  expect(await behind({ period: activity.bars[0], linkage: 'linked' })).toEqual(['M1E1S1T1 and M1E1S1T2']);
  expect(await behind({ epic: 'M1E1' })).toEqual(['Finish M1E1S1T1', 'M1E1S1T1 and M1E1S1T2']);
  expect(await behind({ unit: 'M1E1S1T2' })).toEqual(['M1E1S1T1 and M1E1S1T2']);
});

test('filters narrow the figures, and one that no longer exists falls back', async () => {
  const { ask } = project();
  expect((await ask({ scope: 'api' })).totals).toEqual({ linked: 1, unclassified: 0, units: 1 });
  const one = await ask({ contributor: 'testing@example.com' });
  expect(one.totals).toEqual({ linked: 1, unclassified: 1, units: 2 });
  expect(one.filters.contributor.options.map(({ label }) => label)).toEqual([
    'Everyone',
    'Design',
    'Testing',
  ]);
  expect(await ask({ window: 'current', scope: 'gone' })).toMatchObject({
    filters: { window: { value: '30d' }, scope: { value: '' } },
    totals: { linked: 0, unclassified: 0 },
  });
});

test('work units are searched, sorted and paged, and follow a new commit', async () => {
  const { ask, commit, root } = project();
  const ids = async (query: DashboardQuery) => (await ask(query)).units.rows.map(({ id }) => id);
  expect(await ids({ search: ' LOGOUT ' })).toEqual(['M1E1S1T2']);
  expect(await ids({ order: { column: 'commits', isDescending: false } })).toEqual(['M1E1S1T2', 'M1E1S1T1']);
  commit('2020-03-06', 'Design', Array.from({ length: 10 }, (_, index) => `#${index + 1}`).join(' '));
  root.workspace.update([GIT_STATE]);
  expect((await ask({ unitPage: 7 })).units).toMatchObject({
    index: 1,
    total: 12,
    rows: [{ id: 'M1E1S1T1' }, { id: 'M1E1S1T2' }],
  });
});

test('without history it says why, and still shows the plan', async () => {
  const root = new Root(new MemoryHost(parseFixture(PLAN).files), true);
  expect(await dashboardOf(root, {})).toMatchObject({
    notices: [expect.stringContaining('No git history')],
    epics: { rows: [{ id: 'M1E1', commits: 0 }] },
  });
  expect((await dashboardOf(root, {}, { isTrusted: false })).notices).toEqual([
    expect.stringContaining('Restricted Mode'),
  ]);
});

test.each([
  ['2024-02-29', 'day'],
  ['2024-12-31', 'week'],
  ['2028-03-15', 'month'],
  ['9999-12-30', 'year'],
])('bars up to %s are by %s, and leave no gap', (until, step) => {
  const activity = barsOver({ since: '2024-01-31', until }, []);
  const { bars } = activity;
  expect([activity.step, bars[0]?.since, bars.at(-1)?.until]).toEqual([step, '2024-01-31', until]);
  expect(bars.slice(1).map(({ since }) => since)).toEqual(
    bars.slice(0, -1).map((bar) => addDays(bar.until, 1)),
  );
});

test('a page allows only its own script, and a folder name stays in its attribute', () => {
  const html = pageHtml('file:///a"b', { script: 's', style: 'c', source: 'origin', nonce: 'n' });
  expect(html).toContain(
    `"default-src 'none'; base-uri 'none'; form-action 'none'; style-src origin; script-src 'nonce-n'"`,
  );
  expect(html).toContain('data-root="file:///a&quot;b"');
});
