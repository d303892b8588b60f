import { describe, expect, test } from 'vitest';
import { readStatus } from '../../server/src/artifacts/plan/status-words';
import { workReferences } from '../../server/src/artifacts/references';
import { workItem, workItems } from '../../server/src/workspace/work';
import { check } from '../support/fixture';

async function plan(fixture: string) {
  const { workspace } = await check(fixture);
  return {
    workspace,
    item: (id: string) => workItem(workspace, id),
    outline: workItems(workspace).map(({ id, kind, status, parent, title }) =>
      [id, kind, status, parent ?? '-', title].join(' ').trim(),
    ),
  };
}

describe('the WBS', () => {
  test('merges headings, tables and later tables, whatever the markup of an id', async () => {
    const { outline, item } = await plan(`
      //- docs/requirements/WBS.md
      | Theme ID | Theme |
      |---|---|
      | T1 | Clarity |

      ### Theme: T1 — Clarity
      ###### 3.1 Epic: M1E1 — Sign-in

      | Story ID | Story | Acceptance criteria (summary) | Estimate | Dependencies |
      |---|---|---|---|---|
      | **M1E1S1** | Log in | Works offline; a \\| b<br>Is quick | S | — |
      | [M1E1S2](M1E1S9/story.md) | Log out | | S / M / L | \`M1E1S1\` |
      //         ^^^^^^^^^^^^^^^ broken-link

      | Task ID | Task | Story | Phase prefix | Estimate (hrs) |
      |---|---|---|---|---|
      | \`M1E1S1T1\` | Form | M1E1S1 | \`build:\` | 2 |
      | | | | | |

      | Story ID | Status |
      |---|---|
      | m1e1s1 | In Progress |

      | ID | Risk |
      |---|---|
      | R-1 | Late |
    `);
    expect(outline).toEqual([
      'M1E1 ingot backlog - Sign-in',
      'M1E1S1 ingot in-progress M1E1 Log in',
      'M1E1S1T1 spark backlog M1E1S1 Form',
      'M1E1S2 ingot backlog M1E1 Log out',
    ]);
    expect(item('M1E1S1')?.acceptance).toEqual(['Works offline', 'a | b', 'Is quick']);
    expect(item('M1E1S1T1')).toMatchObject({ phase: 'build', estimate: '2' });
    expect(item('M1E1S2')).toMatchObject({ dependsOn: ['M1E1S1'], estimate: undefined });
  });

  test('reads numbered checklists under every bullet, and no numbered section', async () => {
    const { outline } = await plan(`
      //- docs/requirements/WBS.md
      ## 1.1 Scope
      ## 1.2 Payments
      - [x] 1.2.1 Cards
      + [ ] **1.2.2** Refunds
      * [X] 1.2.10 — Invoices
      - [ ] Ask about 3.4
    `);
    expect(outline).toEqual([
      '1.2 ingot backlog - Payments',
      '1.2.1 spark done 1.2 Cards',
      '1.2.2 spark backlog 1.2 Refunds',
      '1.2.10 spark done 1.2 Invoices',
    ]);
  });

  test("hangs a team's own ids from their heading", async () => {
    const { outline, item } = await plan(`
      //- docs/requirements/WBS.md
      ## Epic: PAY-1 — Cards
      | Task ID | Task | Depends on |
      |---|---|---|
      | PAY-2 | Form | UTF-8 support |
      | PAY-3 | Charge | PAY-2, Node 20.1 |
      ## ISO-27001: notes
    `);
    expect(outline).toEqual([
      'PAY-1 ingot backlog - Cards',
      'PAY-2 spark backlog PAY-1 Form',
      'PAY-3 spark backlog PAY-1 Charge',
    ]);
    expect([item('PAY-2')?.dependsOn, item('PAY-3')?.dependsOn]).toEqual([[], ['PAY-2']]);
  });

  test('reads nothing in fences, comments or front matter lists', async () => {
    const { outline, workspace } = await plan(`
      //- docs/requirements/WBS.md
      ---
      tags: [M7E1]
      ---
      ## Epic: M1E1 — Real
      ~~~
      ## Epic: M8E1 — Example
      ~~~
      \`\`\`md
      | Task ID | Task |
      |---|---|
      | M8E1S1T1 | Example |
      \`\`\`
      <!--
      - [x] 1.2.1 Old
      -->
      Follows M5E5 <!-- not M6E6 -->, at https://example.com/M4E4.
    `);
    expect(outline).toEqual(['M1E1 ingot backlog - Real']);
    expect(workspace.facts.keys(workReferences)).toEqual(['M5E5']);
  });
});

test('the roadmap gives milestones and epics, and yields to the WBS', async () => {
  const { outline } = await plan(`
    //- docs/ROADMAP.md
    | Milestone | Status |
    |---|---|
    | **M1 — Launch** | In progress |
    | **M2** | Aspirational |
    | 2.0 | Planned |

    | Epic ID | Title | Status |
    |---|---|---|
    | M1E1 | Old name | Planned |
    //- docs/requirements/WBS.md
    ## M1E1: New name
    ## M1 review
  `);
  expect(outline).toEqual([
    'M1 product_spark in-progress - Launch',
    'M1E1 ingot planned M1 New name',
    'M2 product_spark backlog -',
  ]);
});

test('a spec has its id in front matter, else in its title, else in its path', async () => {
  const { outline, item } = await plan(`
    //- docs/requirements/M1/milestone.md
    # Launch
    //- docs/requirements/M1/M1E1-sign-in/epic.md
    Draft.

    # Epic M1E1: Sign-in
    //- docs/requirements/M1/M1E1-sign-in/M1E1S1/story.md
    ---
    id: M1E1S1
    title: Log in
    type: feature
    status: in progress
    parent: M1E1
    dependencies: [REQ-1]
    est_fib: 3
    ---
    ## Acceptance criteria
    - [ ] Works **offline**
      - on a train
    - Is quick
    ## Notes
    - Not a criterion
    //- docs/requirements/M1/M1E1-sign-in/M1E1S1/notes.md
    # M1E1S1 — Notes
    //- docs/requirements/M1/M1E1-sign-in/M1E1S1/M1E1S1T1-task.md
    # Form
    //- docs/requirements/audit.md
    # REQ-1 — Audit trail
    //- docs/requirements/README.md
    ---
    id: intro
    ---
    # 1.2 Requirements
    //- docs/requirements/story.template.md
    # M9E9S9 — Title
    //- docs/defects/DEF-0001/defect.md
    ---
    id: DEF-0001
    related_forge_sparks: [M1E1S1T1]
    ---
    # Form loses input
    //- docs/defects/DEF-0001/rca.md
    ---
    id: DEF-0001
    ---
    //- docs/requirements/WBS.md
    | Story ID | Story | Status |
    |---|---|---|
    | M1E1S1 | Login | not started |
  `);
  expect(outline).toEqual([
    'DEF-0001 defect backlog - Form loses input',
    'M1 product_spark backlog - Launch',
    'M1E1 ingot backlog M1 Sign-in',
    'M1E1S1 ingot in-progress M1E1 Log in',
    'M1E1S1T1 spark backlog M1E1S1 Form',
    'REQ-1 requirement backlog - Audit trail',
  ]);
  expect(item('M1E1S1')).toMatchObject({
    type: 'feature',
    estimate: '3',
    dependsOn: ['REQ-1'],
    acceptance: ['Works offline', 'Is quick'],
  });
});

test.each([
  ['IN_PROGRESS', 'in-progress'],
  ['not started', 'backlog'],
  ['✅ Done (3 April)', 'done'],
  ['🚧', 'in-progress'],
  ['Won’t do', 'rejected'],
  ['on hold', 'banked'],
  ['not done', undefined],
  ['planned / in-progress / done', undefined],
])('the status "%s" is %s', (word, status) => {
  expect(readStatus(word)).toBe(status);
});

test("a spreadsheet's closing row of totals is no item", async () => {
  const { outline } = await plan(`
    //- docs/requirements/WBS.csv
    Task ID,Task,Estimate
    M1E1S1T1,Form,2
    Total,,2
  `);
  expect(outline).toEqual(['M1E1S1T1 spark backlog - Form']);
});

test('an item belongs to the heading that it first stands under, or to none', async () => {
  const { outline } = await plan(`
    //- docs/requirements/WBS.md
    - [ ] PAY-1 Alone

    ## PAY-2: Billing

    - [ ] PAY-3 Invoice

    ## PAY-4: Later

    - [x] PAY-1 Alone
    - [x] PAY-3 Invoice
  `);
  expect(outline.filter((line) => line.includes('done'))).toEqual([
    'PAY-1 other done - Alone',
    'PAY-3 other done PAY-2 Invoice',
  ]);
});
