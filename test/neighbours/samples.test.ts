import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { glossaryTerms } from '../../server/src/artifacts/neighbours/glossary';
import { forgeplanEvidence } from '../../server/src/workspace/forgeplan';
import { assuranceOf } from '../../server/src/workspace/forgeplan-score';
import { workItems } from '../../server/src/workspace/work';
import { open } from '../support/fixture';
import { hasReference, REFERENCE } from '../support/repository';

test.skipIf(!hasReference).each([
  ['forgeplan/ForgePlan+forgeplan', 1, [1, 1], 0],
  ['forgeplan/gertsai+shared', 1, [0.5, 0.5], 0],
  ['code-forge/aipartnerup+apcore-mcp-rust', 9, [], 0],
  ['code-forge/aipartnerup+apcore-cli-rust', 17, [], 0],
  ['code-forge/aipartnerup+apcore-cli-typescript', 21, [], 0],
  ['beads/dbinky+Pommel', 200, [], 0],
  ['plan-forge/srnichols+plan-forge', 13, [], 0],
  ['wiki-forge/mattpocock+skills', 0, [], 4],
  ['wiki-forge/mattpocock+sandcastle', 0, [], 48],
  ['wiki-forge/AntonOfTheWoods+pgxsinkit', 0, [], 31],
])('the sample %s', async (sample, items, scores, terms) => {
  const root = path.join(REFERENCE, 'samples/neighbours', sample);
  const names = fs
    .readdirSync(root, { recursive: true, encoding: 'utf8' })
    .filter((name) => fs.statSync(path.join(root, name)).isFile());
  const { workspace, findings } = open(
    Object.fromEntries(names.map((name) => [name, fs.readFileSync(path.join(root, name))])),
  );
  expect([...workspace.facts.paths].sort()).toEqual(names.sort());
  expect(workItems(workspace)).toHaveLength(items);
  expect(forgeplanEvidence(workspace).map((evidence) => assuranceOf(workspace, evidence).score)).toEqual(
    scores,
  );
  expect(workspace.facts.all(glossaryTerms)).toHaveLength(terms);
  // The Forgeplan samples link to artifacts that were left behind.
  const isLeftBehind = (finding: string) => /^\.forgeplan.* dangling-reference$/.test(finding);
  // One feature there waits for FE-09 and FE-11, which its file does not have.
  const faults = sample.endsWith('typescript')
    ? Array(2).fill('planning/state.json:156 dangling-reference')
    : [];
  expect((await findings()).filter((finding) => !isLeftBehind(finding))).toEqual(faults);
});
