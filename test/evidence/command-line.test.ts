import { expect, it } from 'vitest';
import { versona } from '../support/cli';
import { PACK, project, TASK } from './project';

it('streams to standard error under --json, and finds the pack by --ref', { timeout: 60_000 }, () => {
  const command = [process.execPath, '-p', '6 * 7'];
  const run = versona(project().root, [
    'evidence',
    'run',
    '--ref',
    TASK,
    '--type',
    'sum',
    '--json',
    '--',
    ...command,
  ]);
  expect(run.json).toMatchObject({ pack: PACK, command, verdict: 'supports' });
  expect(run.stderr).toMatch(/^42$/m);
});
