import { expect, test } from 'vitest';
import { DiskChanges } from '../../server/src/lsp/disk-changes';

/** Plays steps such as `lock` or `60 files`, where a number lets so many milliseconds pass. */
function isFloodingAfter(steps: readonly (string | number)[]) {
  let now = 0;
  const changes = new DiskChanges(() => now);
  for (const step of steps) {
    if (typeof step === 'number') now += step;
    else if (step.endsWith('lock')) changes.followLock(step === 'lock');
    else if (step === 'take') changes.take();
    else if (step === '.git') changes.add(step);
    else for (let file = 0; file < parseInt(step); file++) changes.add(`${now}/${file}`);
  }
  return changes.isFlooding;
}

test.each([
  [['3 files'], false],
  [['60 files', 900, '1 file', 900], true],
  [['60 files', 1100], false],
  [['lock', '1 file', 9000], true],
  [['lock', '1 file', 9000, 'unlock', 900, '1 file', 900], true],
  [['lock', '1 file', 9000, 'unlock', 1100], false],
  [['lock', 'unlock', 5000, '1 file'], false],
  [['lock', '.git'], false],
  [['lock', '1 file', 16_000], false],
  [['lock', 16_000, '1 file'], false],
  [['60 files', 14_500, '60 files', 600], false],
  [['60 files', 'take', '1 file'], false],
])('after %j, whether to wait for more is %s', (steps, expected) => {
  expect(isFloodingAfter(steps)).toBe(expected);
});
