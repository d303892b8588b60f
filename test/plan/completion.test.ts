import { expect, test } from 'vitest';
import { describeCompletion } from '../../server/src/workspace/completion';
import { open } from '../support/fixture';

function planOf(statuses: Record<string, string>) {
  const rows = Object.entries(statuses).map(([id, status]) => `| ${id} | Work | ${status} |\n`);
  return { 'docs/requirements/WBS.md': `| ID | Title | Status |\n|-|-|-|\n${rows.join('')}` };
}

test.each([
  ['', 'done', '1 of 1 done'],
  ['', 'rejected', '1 of 1 done'],
  ['', 'planned', '0 of 1 done'],
  ['blocked', 'done', '0 of 1 done'],
  ['done', 'planned', '1 of 1 done'],
])('a milestone whose story is "%s", with one Spark done and one %s, is %s', (story, spark, expected) => {
  const { workspace } = open(planOf({ M1: '', M1E1: '', M1E1S1: story, M1E1S1T1: 'done', M1E1S1T2: spark }));
  expect(describeCompletion(workspace, 'M1')).toBe(expected);
  expect(describeCompletion(workspace, 'M1E1S1T1')).toBeUndefined();
});

test.each([
  ['', 'done', 'done', 'done'],
  ['', 'released', 'released', 'released'],
  ['', 'released', 'done', 'done'],
  ['', 'done', 'rejected', 'done'],
  ['', 'done', '', 'in-progress'],
  ['', 'blocked', 'planned', 'in-progress'],
  ['', 'planned', '', 'planned'],
  ['', '', '', 'backlog'],
  ['', 'rejected', 'rejected', 'backlog'],
  ['backlog', 'done', 'planned', 'in-progress'],
  ['planned', 'done', 'done', 'planned'],
  ['done', '', '', 'done'],
])('an epic whose story is "%s", with Sparks "%s" and "%s", is listed as %s', async (story, a, b, status) => {
  const { run } = open(planOf({ M1E1: '', M1E1S1: story, M1E1S1T1: a, M1E1S1T2: b }));
  const { items } = (await run('list', { kind: 'work', status: [status] })).result;
  expect(items).toContainEqual(expect.objectContaining({ id: 'M1E1', status, stated_status: null }));
  expect((await run('context', { id: 'M1E1' })).text).toContain(`Status: ${status}`);
});
