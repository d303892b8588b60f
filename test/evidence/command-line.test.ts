import { describe, expect, it } from 'vitest';
import { versona } from '../support/cli';
import { PACK, project, TASK } from './project';

describe('evidence run', () => {
  it('streams to standard error under --json', () => {
    const command = [process.execPath, '-p', '6 * 7'];
    const run = versona(project().root, [
      'evidence',
      'run',
      PACK,
      '--type',
      'sum',
      '--json',
      '--',
      ...command,
    ]);
    expect(run.json).toMatchObject({ pack: PACK, command, verdict: 'supports' });
    expect(run.stderr).toMatch(/^42$/m);
  });

  it("makes no pack of a program's name when PACK is left out", () => {
    const args = ['evidence', 'run', '--ref', TASK, '--type', 'tests_pass', '--json', '--', 'npm', 'test'];
    expect(versona(project().root, args).json.error.code).toBe('unknown-pack');
  });
});
