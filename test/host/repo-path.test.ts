import { expect, test } from 'vitest';
import { toRepoPath } from '../../server/src/host/repo-path';

test.each([
  ['docs\\a.md', '', 'docs/a.md'],
  ['.\\outputs\\a.md', 'forge-logs/s1', 'forge-logs/s1/outputs/a.md'],
  ['..\\s2\\', 'forge-logs/s1', 'forge-logs/s2'],
  ['..\\..\\..\\a.md', 'forge-logs/s1', undefined],
  ['C:\\Repo\\a.md', '', undefined],
  ['c:a.md', '', undefined],
  ['\\\\server\\share\\a.md', '', undefined],
])('%s, as Windows writes it, leads from "%s" to %s', (written, base, expected) => {
  expect(toRepoPath(written, base)).toBe(expected);
});
