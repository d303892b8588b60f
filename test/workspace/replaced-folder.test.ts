import { expect, test } from 'vitest';
import { openHost } from '../support/fixture';
import { MemoryHost } from '../support/memory-host';

test.each([
  ['an unrelated file', 'forge-logs/versona/qa/s1'],
  ['an artifact', 'forge-logs/versona/qa/s1/SESSION.md'],
])('what lay in a folder is forgotten when %s takes its place', (_, folder) => {
  const inside = `${folder}/SESSION.md`;
  const host = new MemoryHost({ [inside]: '# Session\n' });
  const { workspace } = openHost(host);
  expect(workspace.file(inside)).toBeDefined();
  host.delete(folder);
  host.set(folder, 'Moved.\n');
  workspace.update([folder]);
  expect(workspace.file(inside)).toBeUndefined();
});
