import { expect, test } from 'vitest';
import { childrenOf } from '../../server/src/workspace/work';
import { limits } from '../../server/src/text/limits';
import { check, open } from '../support/fixture';

test('an unknown parent or dependency is underlined, but not an id amid prose', async () => {
  await check(`
    //- docs/requirements/WBS.md
    | Task ID  | Story  | Dependencies |
    |----------|--------|--------------|
    | M1E1S1T1 | M1E1S7 | the API from M4E4, if any |
    //           ^^^^^^ unknown-work-item
    | M1E1S1T2 | M1E1S1 | M1E1S1T1 and **M1E1S1T9** |
    //                                   ^^^^^^^^ unknown-work-item: Did you mean M1E1S1T1
    //- docs/requirements/M1E1S2/story.md
    ---
    parent: M1E8
    //      ^^^^ unknown-work-item
    ---
  `);
});

test('each link of a cycle is marked, and neither what leads into it nor what prose says', async () => {
  await check(`
    //- docs/requirements/WBS.md
    | Story ID | Dependencies |
    |----------|--------------|
    | M1E1S1   | M1E1S2, M1E1S4 |
    //           ^^^^^^ work-cycle: dependencies: M1E1S1 → M1E1S2 → M1E1S1.
    | M1E1S2   | M1E1S1 |
    //           ^^^^^^ work-cycle: M1E1S2 → M1E1S1 → M1E1S2.
    | M1E1S3   | M1E1S1 |
    | M1E1S4   | None; blocks M1E1S1, M1E1S3 |
    | M1E1S5   | M1E1S5 |
    //           ^^^^^^ work-cycle: M1E1S5 → M1E1S5.
  `);
});

test('a cycle of parents may run through a parent that an id implies, and hides no item', async () => {
  const { workspace, run } = await check(`
    //- docs/requirements/M1E1/epic.md
    ---
    parent: M1E1S1
    //      ^^^^^^ work-cycle: parents: M1E1 → M1E1S1 → M1E1.
    ---
    //- docs/requirements/M1E1/M1E1S1/story.md
    # Log in
  `);
  expect(childrenOf(workspace).map((item) => item.id)).toEqual(['M1E1', 'M1E1S1']);
  expect((await run('list', { kind: 'work' })).text).toMatch(/^M1E1 .*\n└─ M1E1S1 /);
});

test('a cycle of 20,000 items is found and named in short', async () => {
  const size = 20_000;
  const rows = Array.from({ length: size }, (_, n) => `| A-${n} | A-${(n + 1) % size} |`);
  const { checker } = open({ 'docs/requirements/WBS.md': ['| ID | Parent |', '|-|-|', ...rows].join('\n') });
  const findings = await checker.allFindings();
  expect(findings).toHaveLength(limits.findings);
  expect(findings[0]?.message).toContain('A-7 → 19992 more → A-0.');
});

test('two specs of one id are an error until one goes', async () => {
  const { workspace, findings } = await check(`
    //- docs/requirements/a.md
    ---
    id: M1E1S1
    //  ^^^^^^ duplicate-work-item: docs/requirements/M1E1S1/story.md
    ---
    //- docs/requirements/M1E1S1/story.md
    # M1E1S1 — Log in
    // ! duplicate-work-item: docs/requirements/a.md
    //- docs/requirements/M1E1S1-notes.md
    # Notes
  `);
  workspace.setBuffer('docs/requirements/a.md', '---\nid: M1E1S2\n---\n');
  expect(await findings()).toEqual([]);
});
