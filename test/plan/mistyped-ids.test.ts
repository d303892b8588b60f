import { expect, test } from 'vitest';
import { open } from '../support/fixture';
import { session } from '../support/records';

const PLAN = {
  'docs/requirements/WBS.md':
    '| Story ID | Story |\n|--|--|\n| M1E1S1 | Login |\n| M1-E2-S1 | Own scheme |\n',
};

const findingsFor = (id: string) =>
  open({ ...PLAN, ...session('qa/s1', { work_item_refs: [id] }) }).checker.allFindings();

test.each(['M1E1SS1', 'M1E1S', 'MIE1S1', 'M1-E1-S1', 'M1S1', 'm1e1sl'])(
  '%s is a slip for M1E1S1',
  async (id) => {
    expect((await findingsFor(id)).map(({ message }) => message)).toEqual([
      `Unknown work item ${id}. Did you mean M1E1S1 (Login)?`,
    ]);
  },
);

test.each(['M1-E2-S1', 'SPIKE-M1E1', 'M1E1S1-test', 'MOTEL 6', 'M1.2', 'PAY-1'])(
  '%s is no slip',
  async (id) => {
    expect(await findingsFor(id)).toEqual([]);
  },
);
