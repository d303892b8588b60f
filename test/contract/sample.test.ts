import path from 'node:path';
import { expect, test } from 'vitest';
import { NodeHost } from '../../server/src/host/node-host';
import { openHost } from '../support/fixture';
import { hasReference, REFERENCE, Repository } from '../support/repository';

test.skipIf(!hasReference)(
  "the sample's only faults are those of its example waiver, and links to pages left out of it",
  async () => {
    const repository = Repository.copyOf(path.join(REFERENCE, 'samples/forge-workspace'));
    const findings = await openHost(new NodeHost(repository.root)).underlined();
    expect(findings.filter((finding) => !/stale-charge|broken-link/.test(finding))).toEqual([
      'info unknown-work-item: M2E4S1T8',
      'warning expired-waiver: 2026-04-14',
      'info broken-path: ember-logs/2026-04-11.md#break-glass',
    ]);
  },
);
