import { syncBuiltinESMExports } from 'node:module';
import v8 from 'node:v8';
import { expect, onTestFinished, test, vi } from 'vitest';
import { textFitsInMemory } from '../../server/src/workspace/memory-cost';
import { openHost } from '../support/fixture';
import { MemoryHost } from '../support/memory-host';

/** As a large workspace leaves a heap of 256 MB. */
function pretendHeapIsCrowded() {
  const crowded = { ...v8.getHeapStatistics(), heap_size_limit: 304e6, used_heap_size: 174e6 };
  const spy = vi.spyOn(v8, 'getHeapStatistics').mockReturnValue(crowded);
  syncBuiltinESMExports();
  onTestFinished(() => {
    spy.mockRestore();
    syncBuiltinESMExports();
  });
}

const LARGE = `# Plan\n\n${'word '.repeat(10_000)}\n`;

test('room for filing the facts is set aside while the workspace is first read, and not again', async () => {
  pretendHeapIsCrowded();
  const [first, later] = ['a', 'b'].map((name) => `docs/requirements/${name}/WBS.md`);
  const host = new MemoryHost({ [first]: LARGE });
  const { workspace, checker } = openHost(host);
  host.set(later, LARGE);
  workspace.update([later]);
  const findings = await checker.allFindings();
  expect(findings.map(({ at, code }) => [at.file.path, code])).toEqual([[first, 'limit-exceeded']]);
  expect(textFitsInMemory('committed.jsonl', Buffer.from(LARGE))).toBe(true);
});
