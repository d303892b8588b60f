import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { fillDates } from '../../scripts/demo/calendar';
import { holdsEdits, makeDemo } from '../../scripts/demo/make-demo';
import { versona } from '../support/cli';
import { keepMidnightAway } from '../support/clock';
import { Repository } from '../support/repository';

function demo() {
  keepMidnightAway();
  const repository = new Repository();
  makeDemo(repository.root);
  return repository;
}

test('the demo passes its own tests', () => {
  const log = execFileSync(process.execPath, ['--test', '--test-reporter=tap'], { cwd: demo().root });
  expect(log.toString()).toContain('# pass 6\n# fail 0');
});

test('the demo has its deliberate faults and no others, and proof in each state', () => {
  const { root } = demo();
  const proofs = ['M1E1S1T2', 'M1E2S1T1', 'M2E1S1T1'].map(
    (id) => versona(root, ['gate', id, '--json']).json.proof,
  );
  expect(proofs).toEqual(['proven', 'stale', 'missing']);
  const { diagnostics } = versona(root, ['check', '--json']).json;
  const codes = diagnostics.map(({ code }: { code: string }) => code);
  expect(codes).toEqual([
    'invalid-value',
    'broken-path',
    'unknown-work-item',
    'unproven-work',
    'unproven-work',
  ]);
});

test('an edit, a new file, a commit or a stash marks the demo as one to keep', () => {
  const repository = demo();
  expect(holdsEdits(repository.root)).toBe(false);
  repository.write('notes.md', 'Mine');
  expect(holdsEdits(repository.root)).toBe(true);
  fs.rmSync(repository.path('notes.md'));
  repository.write('README.md', 'Mine');
  expect(holdsEdits(repository.root)).toBe(true);
  repository.git(['stash']);
  expect(holdsEdits(repository.root)).toBe(true);
  repository.git(['stash', 'drop']);
  expect(holdsEdits(repository.root)).toBe(false);
  repository.commit('Mine');
  expect(holdsEdits(repository.root)).toBe(true);
});

test('a folder that the script did not make is kept', () => {
  expect(holdsEdits(new Repository({ 'notes.md': 'Mine' }).root)).toBe(true);
});

test('just after midnight, today’s events are still today, and not in the future', () => {
  const now = new Date(2026, 2, 1, 0, 14);
  expect(fillDates('DAY-0 DAY-1', now)).toBe('2026-03-01 2026-02-28');
  expect(new Date(fillDates('DAY-0T13:00', now))).toEqual(new Date(2026, 2, 1, 0, 13));
});
