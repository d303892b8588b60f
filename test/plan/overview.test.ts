import { expect, test } from 'vitest';
import { versona } from '../support/cli';
import { keepMidnightAway } from '../support/clock';
import { open } from '../support/fixture';
import { Repository } from '../support/repository';

const WORKSPACE = `
  //- docs/requirements/WBS.md
  ## Epic: M1E1 — Sign-in
  | Story ID | Story | Dependencies |
  |---|---|---|
  | M1E1S1 | Log in | |
  | M1E1S2 | Log out | M1E1S1 |
  - [x] M1E1S1T1 Form
  //- forge/charge.md
  ## Active Sparks
  | Spark ID | Status |
  |---|---|
  | M1E1S1T1 | done |
  | M1E1S2 | blocked: no key |
  //- forge-logs/versona/qa/s1/SESSION.md
  ---
  session_id: s1
  started_at: 2026-04-11T09:30:00Z
  work_item_refs: [M1E1S2]
  ---
  # Review
`;

test('list work draws the plan as a tree', async () => {
  expect((await open(WORKSPACE).run('list', { kind: 'work' })).text.split('\n')).toEqual([
    'M1E1            in-progress  Sign-in',
    '├─ M1E1S1       done         Log in',
    '│  └─ M1E1S1T1  done         Form',
    '└─ M1E1S2       blocked      Log out',
  ]);
});

test('list filters by status and by work item, and refuses what it cannot match', async () => {
  const { run } = open(WORKSPACE);
  expect((await run('list', { kind: 'work', status: ['blocked'] })).result).toEqual({
    schema_version: 1,
    items: [
      {
        id: 'M1E1S2',
        title: 'Log out',
        file: 'docs/requirements/WBS.md',
        line: 5,
        kind: 'ingot',
        status: 'blocked',
        stated_status: 'blocked',
        parent: 'M1E1',
        depends_on: ['M1E1S1'],
        source: 'forge',
      },
    ],
  });
  expect((await run('list', { kind: 'work', ref: ['m1e1s1'] })).text).toMatch(/^M1E1S1 .*\n└─ M1E1S1T1 .*$/);
  expect((await run('list', { kind: 'sessions', ref: ['M1E1S2'] })).text).toBe(
    's1  open  qa  M1E1S2  Review',
  );
  expect((await run('list', { kind: 'sessions', status: ['closed'] })).text).toContain('Nothing matches');
  expect((await run('list', { kind: 'evidence' })).text).toContain('forge/evidence/');
  await expect(run('list', { kind: 'sessions', status: ['done'] })).rejects.toThrow('Use open, handed-off');
});

test('status works without git', async () => {
  const { result, text } = await open(WORKSPACE).run('status');
  expect(result).toMatchObject({
    charge: { done: 1, total: 2 },
    blocked: [{ id: 'M1E1S2', reason: 'no key' }],
    open_sessions: [{ id: 's1' }],
    commits: null,
    findings: { errors: 0, warnings: 0 },
  });
  expect(text).toContain('1 of 2 done');
});

test("status counts today's commits only", () => {
  keepMidnightAway();
  const repository = new Repository(WORKSPACE).init();
  repository.commit('Plan M1E1', { GIT_AUTHOR_DATE: '2020-01-01T12:00:00Z' });
  repository.commit('Add the form for M1E1S1T1');
  repository.commit('Tidy up');
  const { json } = versona(repository.root, ['status', '--json']);
  expect(json).toMatchObject({ commits: { total: 2, linked: 1, unclassified: 1 } });
});
