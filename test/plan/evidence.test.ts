import { expect, test } from 'vitest';
import { evidencePacks, packsForWork } from '../../server/src/workspace/evidence';
import { check } from '../support/fixture';

test('a pack covers the ids in its name, its index and its manifest', async () => {
  const { workspace } = await check(`
    //- docs/requirements/WBS.md
    | ID | Title |
    |---|---|
    | M1E1S1 | Log in |
    | M1E1S2 | Log out |
    | PAY-12 | Cards |
    //- forge/evidence/README.md
    Not a pack.
    //- forge/evidence/pay-12-load/logs/run.log
    ok
    //- forge/evidence/release-2026-04-11/INDEX.md
    # April release
    Hashed with SHA-256 on an M1, for PAY-12.
    - M1E1S2
    - **M1E1S3**
    //  ^^^^^^ unknown-work-item
    ~~~
    M1E1S1
    ~~~
    //- forge/evidence/spark-m1e1s1/manifest.json
    { "artifacts": 3, "work_item_refs": ["M1E1S2"] }
  `);
  expect(evidencePacks(workspace).map(({ title, covers, at }) => [title, covers, at.file.path])).toEqual([
    ['pay-12-load', ['PAY-12'], 'forge/evidence/pay-12-load/logs/run.log'],
    ['April release', ['PAY-12', 'M1E1S2', 'M1E1S3'], 'forge/evidence/release-2026-04-11/INDEX.md'],
    ['spark-m1e1s1', ['M1E1S1', 'M1E1S2'], 'forge/evidence/spark-m1e1s1/manifest.json'],
  ]);
  expect(packsForWork(workspace, 'm1e1s2').map((pack) => pack.id)).toEqual([
    'release-2026-04-11',
    'spark-m1e1s1',
  ]);
});

test('packs are in the order in which people count', async () => {
  const { workspace } = await check(`
    //- forge/evidence/run-10/README.md
    # Ten
    //- forge/evidence/run-9/README.md
    # Nine
  `);
  expect(evidencePacks(workspace).map(({ id }) => id)).toEqual(['run-9', 'run-10']);
});
