import { expect, test } from 'vitest';
import { recipes } from '../../server/src/artifacts/agents/recipe';
import { workItem } from '../../server/src/workspace/work';
import { check } from '../support/fixture';

test('a slip in the configuration gets a suggestion, and a key of the team does not', () =>
  check(`
    //- forge/forge.config.yaml
    hats: {}
    team: { scale: solo, iteration_week: 2 }
    //                   ^^^^^^^^^^^^^^ misspelt-setting: Did you mean iteration_weeks?
    //- forge/versona.config.yaml
    ignroe: []
    //<^^^ misspelt-setting: Did you mean ignore?
    roster: {}
    rules: { broken-paths: off, unknown-rule: warning }
    //       ^^^^^^^^^^^^ unknown-rule: Did you mean broken-path?
    profile: markdown-cannonical
    // ! invalid-value: Did you mean markdown-canonical?
  `));

test("a diagram's edges join its nodes, unless it has a format of its own", () =>
  check(`
    //- docs/architecture/diagrams/a.diagram.json
    { "nodes": [{ "id": "client" }, { "id": "client" }],
    //                                       ^^^^^^ broken-diagram: Another node
      "edges": [{ "from": "client", "to": "clint" }] }
    //                                     ^^^^^ broken-diagram: Did you mean client?
    //- docs/architecture/diagrams/b.diagram.json
    { "nodes": [{ "id": "a" }], "edges": [{ "source": "a", "target": "b" }] }
    //- docs/product/diagrams/c.diagram.json
    [1, 2]
  `));

test("only a discipline's rule needs its Artifact I/O", () =>
  check(`
    //- .cursor/rules/versona-se.mdc
    ---
    globs: **/*.md,docs/**
    ---
    ## Artifact I/O
    // ! missing-artifact-io: Add Canonical storage and Downstream consumers.
    | Field | Paths |
    |---|---|
    | **Required inputs** | A diff |
    | **Produced outputs** | A report |

    **Review depth:** (high/medium/low)
    //- .cursor/rules/versona-ux.mdc
    **Review depth:** (high/medium/low)
    // ! missing-artifact-io: does not say what it reads
    //- .cursor/rules/versona-all.mdc
    Routes requests.
    //- .cursor/rules/style.mdc
    **Review depth:** shallow
  `));

test('a defect is a work item, whose related ids are checked', async () => {
  const { workspace } = await check(`
    //- docs/requirements/WBS.md
    - [ ] M1E1S1T1 Login
    //- docs/defects/DEF-0001/defect.md
    ---
    id: DEF-0001
    status: resolved
    related_forge_sparks: [M1E1S1T1, M1E1S1T4]
    //                               ^^^^^^^^ unknown-work-item
    ---
    # Login loops
  `);
  expect(workItem(workspace, 'DEF-0001')).toMatchObject({
    kind: 'defect',
    title: 'Login loops',
    status: 'done',
  });
});

test('a recipe is a folder with a run.sh', async () => {
  const { workspace } = await check(`
    //- agents/recipes/smoke/run.sh
    echo ok
    //- agents/recipes/notes/README.md
    Nothing to run.
  `);
  expect(workspace.facts.all(recipes)).toMatchObject([
    { name: 'smoke', outputFolder: 'agents/workspaces/smoke' },
  ]);
});
