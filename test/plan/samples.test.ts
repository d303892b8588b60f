import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { currentCharge } from '../../server/src/workspace/charge';
import { workItem, workItems } from '../../server/src/workspace/work';
import { open } from '../support/fixture';
import { hasReference, LINKED_PAGES, REFERENCE } from '../support/repository';

const sample = (name: string) => fs.readFileSync(path.join(REFERENCE, 'samples', name));

describe.skipIf(!hasReference)("the methodology's own files", () => {
  test('a plan and a new Charge read in full, with no alarm', async () => {
    const names = ['docs/ROADMAP.md', 'docs/requirements/WBS.md', 'forge/charge.md'];
    const { workspace, checker } = open({
      ...LINKED_PAGES,
      ...Object.fromEntries(names.map((name) => [name, sample(`forge-workspace/${name}`)])),
    });
    expect((await checker.allFindings()).filter(({ code }) => code !== 'stale-charge')).toEqual([]);
    expect(workItems(workspace)).toHaveLength(16);
    expect(workItem(workspace, 'M1')).toMatchObject({ title: 'Adoption spine v1', status: 'in-progress' });
    expect(workItem(workspace, 'M1E3S3')?.dependsOn).toEqual(['M1E1S1', 'M1E2S2', 'M1E3S2']);
    expect(currentCharge(workspace)).toMatchObject({ date: '2026-12-21', hat: undefined, rows: [] });
  });

  test.each([
    ['first-charge.md', 8, { id: 'M1E1S1', phase: 'discover', status: 'planned' }],
    ['charge-03-promotion-and-integration.md', 4, { id: 'M2E1S3T1', phase: 'design', status: 'planned' }],
  ])('%s has %i rows', async (name, length, first) => {
    const { workspace, findings } = open({ ...LINKED_PAGES, 'forge/charge.md': sample(`charges/${name}`) });
    expect(await findings()).toEqual([]);
    expect(currentCharge(workspace)?.rows).toHaveLength(length);
    expect(currentCharge(workspace)?.rows[0]).toMatchObject(first);
  });
});
