import path from 'node:path';
import { expect, test } from 'vitest';
import { splitCommandLine } from '../../server/src/text/command-line';
import { versona } from '../support/cli';
import { hasReference, REFERENCE, Repository } from '../support/repository';
import { plan } from './support';

test("a story's evidence goes stale for the task whose code changed, and for all when the story's own does", () => {
  const repository = new Repository(plan({ M1E1S1: '', M1E1S1T1: 'done', M1E1S1T2: 'done' })).init();
  for (const id of ['M1E1S1', 'M1E1S1T1', 'M1E1S1T2']) {
    repository.write(`${id}.js`, '');
    repository.commit(`Build ${id}`);
  }
  versona(repository.root, [
    'evidence',
    'run',
    'M1E1S1',
    '--type',
    'tests_pass',
    '--',
    process.execPath,
    '-v',
  ]);
  const staleAfterEditing = (file: string) => {
    repository.write(file, 'changed');
    const { status, json } = versona(repository.root, ['gate', 'M1E1S1', '--json']);
    return [
      status,
      ...json.gaps.map((gap: Record<string, string>) => `${gap.work_item}: ${gap.stale_files}`),
    ];
  };
  expect(staleAfterEditing('unrelated.js')).toEqual([0]);
  expect(staleAfterEditing('M1E1S1T2.js')).toEqual([1, 'M1E1S1T2: M1E1S1T2.js']);
  expect(staleAfterEditing('M1E1S1.js')).toEqual([
    1,
    'M1E1S1T1: M1E1S1.js',
    'M1E1S1T2: M1E1S1.js,M1E1S1T2.js',
  ]);
});

test.skipIf(!hasReference)("the sample passes once each gap's command has been run", () => {
  const repository = Repository.copyOf(path.join(REFERENCE, 'samples/forge-workspace')).init();
  const id = 'M1E1S1T9';
  repository.write(
    `docs/requirements/${id}-task.md`,
    `---\nid: ${id}\nstatus: planned\ncontrols: [CUST-ACME-DPA-7]\n---\n`,
  );
  repository.write('notes.md', 'Seen.');
  repository.commit('Start');
  const gate = () => versona(repository.root, ['gate', id, '--json']).json;
  const rounds = [1, 2].map(() =>
    gate().gaps.map(({ code, command }: { code: string; command: string }) => {
      for (const line of command.replace('COMMAND', 'git status').replace('FILE', 'notes.md').split(' && '))
        expect(versona(repository.root, splitCommandLine(line).slice(1)), line).toMatchObject({
          status: 0,
        });
      return code;
    }),
  );
  expect(rounds).toEqual([
    ['not-done', 'no-pack'],
    [...Array(3).fill('missing-evidence'), ...Array(2).fill('unmet-obligation')],
  ]);
  expect(gate()).toMatchObject({ result: 'pass', score: 1, gaps: [] });
});
