import { expect, test } from 'vitest';
import { NodeHost } from '../../server/src/host/node-host';
import { describeCompletion } from '../../server/src/workspace/completion';
import { Workspace } from '../../server/src/workspace/workspace';
import { Repository } from '../support/repository';

test.each([
  ['', 'done', '1 of 1 done'],
  ['', 'rejected', '1 of 1 done'],
  ['', 'planned', '0 of 1 done'],
  ['blocked', 'done', '0 of 1 done'],
  ['done', 'planned', '1 of 1 done'],
])('a milestone whose story is "%s", with one Spark done and one %s, is %s', (story, spark, expected) => {
  const rows = Object.entries({ M1: '', M1E1: '', M1E1S1: story, M1E1S1T1: 'done', M1E1S1T2: spark });
  const plan = `| ID | Title | Status |\n|-|-|-|\n${rows.map(([id, status]) => `| ${id} | Work | ${status} |\n`).join('')}`;
  const workspace = new Workspace(new NodeHost(new Repository({ 'docs/requirements/WBS.md': plan }).root));
  expect(describeCompletion(workspace, 'M1')).toBe(expected);
  expect(describeCompletion(workspace, 'M1E1S1T1')).toBeUndefined();
});
