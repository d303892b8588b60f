import { expect, test } from 'vitest';
import { reviewsForWork, reviewsIn } from '../../server/src/workspace/reviews';
import { applyFix } from '../support/fixes';
import { check, open } from '../support/fixture';
import { SESSIONS, sessionText, TIME } from '../support/records';

const FOLDER = `${SESSIONS}/qa/s1`;
const REPORT = `${FOLDER}/outputs/section5-se.md`;
const report = (severity: string, recommendation: string) => `## Review

**Work item:** M1E1S1T1 — Login
**Phase:** Build
**Review depth:** high, as it is new

### Concerns
| # | Concern | Severity | Recommendation |
|---|---|---|---|
| 1 | Tokens are logged | ${severity} | Mask them |
| | | | |

### Evidence requests
- A log sample

### Recommendation
${recommendation}
`;
const session = (text: string, fields = {}) =>
  open({ [`${FOLDER}/SESSION.md`]: sessionText('s1', fields), [REPORT]: text });

test('a report is read whole', () => {
  const { workspace } = session(report('**Significant**', '**Proceed with conditions** — mask first.'));
  expect(reviewsIn(workspace, FOLDER)).toMatchObject([
    {
      discipline: 'Software Engineering',
      workItems: ['M1E1S1T1'],
      phase: 'build',
      depth: 'high',
      concerns: [{ text: 'Tokens are logged', severity: 'significant', recommendation: 'Mask them' }],
      evidenceRequests: ['A log sample'],
      recommendation: 'Proceed with conditions',
    },
  ]);
  expect(reviewsForWork(workspace, 'M1E1S1T1')).toHaveLength(1);
});

test.each([
  ['minor', 'Proceed', []],
  ['minor', 'Rework', []],
  ['critical', 'Bank', []],
  ['significant', 'Proceed', ['warning recommendation-mismatch: Proceed']],
  ['critical', 'Proceed with conditions', ['warning recommendation-mismatch: Proceed with conditions']],
  ['high', 'Ship it', ['warning unknown-term: high', 'warning unknown-term: Ship it']],
  ['', '(Proceed / Proceed with conditions / Rework / Bank)', []],
])('a %s concern beside %s', async (severity, recommendation, expected) => {
  expect(await session(report(severity, recommendation)).underlined()).toEqual(expected);
});

test('the fix changes the recommendation and keeps its reason', async () => {
  const opened = session(report('critical', '**Proceed**, as time is short.'));
  await applyFix(opened, 'recommendation-mismatch');
  expect(opened.workspace.file(REPORT)?.text).toContain('**Rework**, as time is short.');
});

test('a report must be complete once its session has ended', async () => {
  const text = report('', 'Proceed / Proceed with conditions / Rework / Bank').replace(
    '**Phase:** Build\n',
    '',
  );
  expect(
    (await session(text, { ended_at: TIME }).underlined()).map((line) => line.split(':')[0]).sort(),
  ).toEqual(['info incomplete-review', 'warning incomplete-review', 'warning incomplete-review']);
});

test('an ended spike needs its SPIKE-CLOSE.md', async () => {
  const spike = (fields: object) => ({
    [`${FOLDER}/SESSION.md`]: sessionText('s1', { work_item_kind: 'spike_general', ...fields }),
  });
  const ended = spike({ ended_at: TIME });
  expect(await open(spike({})).findings()).toEqual([]);
  expect(await open(ended).underlined()).toEqual([`warning missing-spike-close: ${TIME}`]);
  expect(await open({ ...ended, [`${FOLDER}/outputs/SPIKE-CLOSE.md`]: '# Found\n' }).findings()).toEqual([]);
});

test('an Assay Gate record agrees with itself', () =>
  check(`
    //- forge/releases/a.md
    ---
    result: passed
    ---
    ## Decision
    **Result:** fail
    //          ^^^^ gate-result-mismatch
    //- forge/releases/b.md
    ---
    result: pass
    ---
    | Gap | Severity |
    |---|---|
    | No rollback | Critical |
    //^^^^^^^^^^^ gate-result-mismatch
    | Typo | minor |
    //- forge/releases/notes.md
    ## Decision
    Result: a faster login
  `));

test('a REPORT.md in free form is no review', () => {
  const { workspace } = open({
    [`${FOLDER}/outputs/REPORT.md`]: '# Notes\n\n## Concerns\n\nTime is short.\n',
  });
  expect(reviewsIn(workspace, FOLDER)).toEqual([]);
});
