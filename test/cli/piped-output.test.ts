import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { setTimeout as delay } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { CLI, versona } from '../support/cli';
import { Repository } from '../support/repository';

const LIST = ['list', 'work', '--json'];

/** Its list is far longer than a pipe holds. */
function longPlan() {
  const items = Array.from({ length: 8000 }, (_, index) => `- [ ] M1E1S1T${index + 1} Task\n`);
  return new Repository({ 'docs/requirements/WBS.md': items.join('') }).root;
}

test('a slow reader gets all of the output', async () => {
  const cwd = longPlan();
  const child = spawn(process.execPath, [CLI, ...LIST], { cwd });
  const closed = once(child, 'close');
  await once(child.stdout, 'readable');
  await delay(200);
  const output = await text(child.stdout);
  expect(JSON.parse(output).items.length).toBeGreaterThanOrEqual(8000);
  expect(output).toBe(versona(cwd, LIST).stdout);
  expect(await closed).toEqual([0, null]);
});

test.skipIf(process.platform === 'win32')('Ctrl+C is heard while the pipe is full', async () => {
  const child = spawn(process.execPath, [CLI, ...LIST], { cwd: longPlan() });
  await once(child.stdout, 'readable');
  const pressing = setInterval(() => child.kill('SIGINT'), 50);
  onTestFinished(() => clearInterval(pressing));
  expect(await once(child, 'exit')).toEqual([130, null]);
});

test.each([LIST.join(' '), 'check', '--help', '--version', 'check -h'])(
  'a reader that leaves early does not fail %s',
  async (line) => {
    const child = spawn(process.execPath, [CLI, ...line.split(' ')], { cwd: longPlan() });
    child.stdout.destroy();
    expect(await Promise.all([text(child.stderr), once(child, 'close')])).toEqual(['', [0, null]]);
  },
);
