import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { CLI } from '../support/cli';
import { Repository } from '../support/repository';

const PLAN = 'docs/requirements/WBS.md';

/** Checks a sound workspace, with one stream leading to a file that is open only for reading. */
function checkWithout(stream: 'stdout' | 'stderr') {
  const repository = new Repository({ [PLAN]: '- [ ] M1E1S1T1 First\n' });
  const refusing = fs.openSync(repository.path(PLAN), 'r');
  onTestFinished(() => fs.closeSync(refusing));
  return spawnSync(process.execPath, [CLI, 'check'], {
    cwd: repository.root,
    stdio: stream === 'stdout' ? ['ignore', refusing, 'pipe'] : ['ignore', 'pipe', refusing],
    encoding: 'utf8',
  });
}

test('output that cannot be written fails the command with one line', () => {
  expect(checkWithout('stdout')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^error: Could not write the output: \w+\.\n$/),
  });
});

test('a stream on which there is nothing to say does not fail it', () => {
  expect(checkWithout('stderr')).toMatchObject({
    status: 0,
    stdout: 'No problems in 1 file.\n',
  });
});
