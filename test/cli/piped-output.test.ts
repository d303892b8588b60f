import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { setTimeout as delay } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { CLI, versona } from '../support/cli';
import { Repository } from '../support/repository';

const LIST = ['list', 'work', '--json'];
/** Opening standard output as a stream makes its pipe refuse, and not wait, when it is full. */
const WITHOUT_BLOCKING = ['--import', 'data:text/javascript,process.stdout._handle.setBlocking(false)'];

/** Its list is far longer than a pipe holds. */
function longPlan() {
  const items = Array.from({ length: 4000 }, (_, index) => `- [ ] M1E1S1T${index + 1} Task\n`);
  return new Repository({ 'docs/requirements/WBS.md': items.join('') }).root;
}

test.each([
  ['waits', []],
  ['refuses', WITHOUT_BLOCKING],
])('a slow reader gets all of the output, through a pipe that %s when it is full', async (_, options) => {
  const cwd = longPlan();
  const child = spawn(process.execPath, [...options, CLI, ...LIST], { cwd });
  const closed = once(child, 'close');
  await once(child.stdout, 'readable');
  await delay(200);
  const output = await text(child.stdout);
  expect(JSON.parse(output).items.length).toBeGreaterThanOrEqual(4000);
  expect(output).toBe(versona(cwd, LIST).stdout);
  expect(await closed).toEqual([0, null]);
});

test('a reader that leaves early changes nothing about the result', async () => {
  const child = spawn(process.execPath, [CLI, ...LIST], { cwd: longPlan() });
  child.stdout.destroy();
  expect(await Promise.all([text(child.stderr), once(child, 'close')])).toEqual(['', [0, null]]);
});
