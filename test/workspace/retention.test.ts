import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { openHost } from '../support/fixture';
import { MemoryHost } from '../support/memory-host';

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc') as () => void;

const WBS = 'docs/requirements/WBS.md';
const SESSION = 'forge-logs/versona/qa/s1/SESSION.md';
const PLAN = '| Task ID | Task |\n|---|---|\n| M100E100S1T100 | Login |\n';
const session = (fields = '') => `---\nsession_id: s1\nstarted_at: 2026-04-11T09:00:00Z\n${fields}---\n`;
const PADDING = `\n${'word '.repeat(100_000)}\n`;
const VERSIONS = 40;

function bytesInUse() {
  collect();
  return process.memoryUsage().heapUsed;
}

test.each([
  [
    'unknown ids',
    SESSION,
    (n: number) => session(`work_item_refs: [M100E100S1T${200 + n}]\n`),
    'unknown-work-item',
  ],
  [
    'missing paths',
    SESSION,
    (n: number) => session(`ember_log_ref: ember-logs/missing-${n}.md\n`),
    'broken-path',
  ],
  [
    'new work items',
    WBS,
    (n: number) =>
      PLAN + Array.from({ length: n }, (_, row) => `| 1000.1000.1000.${row} | Task |\n`).join(''),
    'unknown-work-item',
  ],
])('typing %s keeps no earlier version of the file in memory', async (_, path, textOf, code) => {
  const host = new MemoryHost({ [WBS]: PLAN, [SESSION]: session('work_item_refs: [M100E100S1T101]\n') });
  const { workspace, checker } = openHost(host);
  const type = async (version: number) => {
    workspace.setBuffer(path, textOf(version) + PADDING);
    expect((await checker.allFindings()).map((finding) => finding.code)).toContain(code);
  };
  await type(0);
  const before = bytesInUse();
  for (let version = 1; version <= VERSIONS; version++) await type(version);
  expect((bytesInUse() - before) / PADDING.length).toBeLessThan(VERSIONS / 4);
});
