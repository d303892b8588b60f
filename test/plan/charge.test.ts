import { expect, test } from 'vitest';
import { currentCharge } from '../../server/src/workspace/charge';
import { workItem } from '../../server/src/workspace/work';
import { check } from '../support/fixture';

test('rows get their reasons, and the freshest status wins', async () => {
  const { workspace } = await check(`
    //- forge/forge.config.yaml
    paths: { charge: daily/today.md }
    //- daily/today.md
    ---
    date:
    iteration: F2
    hat: null
    ---
    ## Active Sparks
    | # | Spark ID | Phase | Intent | Status |
    |---|---|---|---|---|
    | 1 | M1E1S1 | \`build:\` | Form | \`blocked\` |
    | 2 | M1E1S2 | | | Banked |
    | 3 | M1E1S3 | | | done |
    ## Blockers
    | Spark | Blocker | Action |
    |---|---|---|
    | M1E1S1, M1E1S3 | No key | Ask |
    ## Banking decisions
    | Spark | Reason banked | Restart context |
    |---|---|---|
    | M1E1S2 | Waits for design | |
    //- daily/charge-archive/charge-2020-01-01.md
    ---
    date: 2020-01-01
    ---
    | Spark ID | Status |
    |---|---|
    | M1E1S1 | planned |
    | M1E1S4 | planned |
    | M1E1S9 | whatever |
    //- daily/charge-archive/charge-2020-01-02.md
    | Spark ID | Status |
    |---|---|
    | M1E1S4 | done |
    //- docs/requirements/WBS.md
    | Story ID | Status |
    |---|---|
    | M1E1S1, M1E1S2, M1E1S3, M1E1S4 | open |
  `);
  expect(currentCharge(workspace)).toMatchObject({
    date: undefined,
    iteration: 'F2',
    hat: undefined,
    rows: [
      { id: 'M1E1S1', status: 'blocked', reason: 'No key', phase: 'build', intent: 'Form' },
      { id: 'M1E1S2', status: 'banked', reason: 'Waits for design' },
      { id: 'M1E1S3', status: 'done', reason: undefined },
    ],
  });
  expect(['M1E1S1', 'M1E1S4'].map((id) => workItem(workspace, id)?.status)).toEqual(['blocked', 'done']);
});

test('Active Epics is a Charge too', async () => {
  const { workspace } = await check(`
    //- forge/charge.md
    ## Active Epics
    | id | status | actor |
    |---|---|---|
    | checkout | in progress | qa |
  `);
  expect(workItem(workspace, 'checkout')).toMatchObject({ kind: 'ingot', status: 'in-progress' });
});

test('an old date, an unknown id and an unknown status are each marked', async () => {
  await check(`
    //- forge/charge.md
    ---
    date: 2020-01-01
    //    ^^^^^^^^^^ stale-charge
    ---
    ## Active Sparks
    | Spark ID | Status |
    |---|---|
    | M1E1S2 | **blokced** |
    // ! unknown-work-item
    //           ^^^^^^^ unknown-status: Did you mean blocked?
    //- docs/requirements/WBS.md
    ## Story: M1E1S1 — Log in
  `);
});

test('an impossible date is an error, and the rows are still read', async () => {
  const { workspace } = await check(`
    //- forge/charge.md
    ---
    date: 2026-02-30
    //    ^^^^^^^^^^ invalid-value: real date
    ---
    | Spark ID | Status |
    |---|---|
    | M1E1S1 | done |
  `);
  expect(currentCharge(workspace)).toMatchObject({ date: undefined, rows: [{ id: 'M1E1S1' }] });
});

test("a template's placeholders are nothing", async () => {
  const { workspace } = await check(`
    //- forge/charge.md
    ---
    date: YYYY-MM-DD
    iteration: F{n}
    hat: (the day's hat)
    ---
    ## Active Sparks
    | # | Spark ID | Status |
    |---|---|---|
    | 1 | | \`planned\` / \`done\` / \`blocked\` |
    | 2 | M{n}E{n} | |
    | 3 | — | |
  `);
  expect(currentCharge(workspace)).toMatchObject({
    date: undefined,
    iteration: undefined,
    hat: undefined,
    rows: [],
  });
});
