import fs from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { describe, expect, test } from 'vitest';
import { NodeHost } from '../../server/src/host/node-host';
import { versona } from '../support/cli';
import { keepMidnightAway } from '../support/clock';
import { Repository } from '../support/repository';
import { isLong, TIMEOUT } from './seeds';

const PRELOAD = new URL('failing-disk.mjs', import.meta.url).href;
const S1 = 'forge-logs/versona/qa/s1';
const FILES = {
  'docs/requirements/WBS.md': '| Task ID | Task |\n|---|---|\n| M1E1S1T1 | Login |\n',
  'forge/charge.md': '---\ndate: 2020-01-01\n---\n\n# Charge\n',
  [`${S1}/SESSION.md`]:
    '---\nsession_id: s1\nstarted_at: 2026-04-11T09:00:00Z\nwork_item_refs: [M1E1S1T1]\n---\n',
  [`${S1}/outputs/notes.md`]: 'Notes\n',
};
const OPEN = ['session', 'open', '--actor', 'qa', '--id', 's2', '--ref', 'M1E1S1T1'];
const COMMANDS = [
  OPEN,
  ['session', 'handoff', 's1', '--summary', 'Done.', '--next', 'security', '--open-next'],
  ['session', 'close', 's1'],
  ['charge', 'new'],
  ['intake', '--summary', 'Look at it', '--ref', 'M1E1S1T1'],
  ['rename', 's1', 's9'],
];

const broken = (root: string, args: string[], fault: string) =>
  versona(root, args, { env: { FAULT: fault, NODE_OPTIONS: `--import ${PRELOAD}` } });
const recover = (root: string) => new NodeHost(root).withLock(() => Promise.resolve());

/** Without what differs from run to run: times, and the ids and hashes made of them. */
function contentOf({ root }: Repository) {
  const steady = (text: string) =>
    text
      .replace(/\d{4}-\d\d-\d\dT[\d:.-]+Z?|\d\d:\d\d|\d+h(?: \d+m)?|\b[\da-f]{8,}(?:-[\da-f]{4,})*\b/g, '#')
      .replace(/#-[\da-f]{4,}/g, '#');
  const names = fs.readdirSync(root, { recursive: true, encoding: 'utf8' });
  const files = names.filter(
    (name) => !/^\.(git|versona)/.test(name) && fs.statSync(path.join(root, name)).isFile(),
  );
  return Object.fromEntries(
    files.map((name) => [steady(name), steady(fs.readFileSync(path.join(root, name), 'utf8'))]),
  );
}

const litterOf = ({ root }: Repository) => fs.readdirSync(root).filter((name) => name.startsWith('.versona'));

/** Kills `session open` when it has written the first of its two files. */
function halfOpened() {
  for (let nth = 9; ; nth++) {
    const repository = new Repository(FILES).init();
    repository.commit('Start');
    expect(broken(repository.root, OPEN, `kill:${nth}`).status).toBeNull();
    if (fs.existsSync(repository.path('forge-logs/versona/qa/s2/SESSION.md'))) return repository;
  }
}

describe.skipIf(process.platform === 'win32')('a writer that is stopped', { timeout: TIMEOUT }, () => {
  test.each(COMMANDS)('%s %s leaves whole files, and completes when it is run again', async (...args) => {
    keepMidnightAway();
    const whole = new Repository(FILES);
    const before = contentOf(whole);
    const counted = broken(whole.root, args, 'count');
    expect(counted.status).toBe(0);
    const after = contentOf(whole);
    const calls = Array.from({ length: Number(counted.stderr) }, (_, index) => index + 1);
    const middle = Math.ceil(calls.length * 0.55);
    const faults = isLong
      ? calls.flatMap((nth) => [`kill:${nth}`, `full:${nth}`])
      : [`kill:${middle}`, `full:${middle}`];

    for (const fault of faults) {
      const repository = new Repository(FILES);
      const { status, stderr } = broken(repository.root, args, fault);
      const left = contentOf(repository);
      for (const [name, text] of Object.entries(left))
        expect([before[name], after[name]], `${fault} ${name}`).toContain(text);
      if (status === 1) expect([left, stderr], fault).toEqual([before, expect.stringContaining('Could not')]);
      // Stopped while it only tidied up, it has done its job.
      if (!fs.existsSync(repository.path('.versona.journal/plan.json')) && isDeepStrictEqual(left, after))
        await recover(repository.root);
      else expect(versona(repository.root, args).stderr, fault).toBe('');
      expect([contentOf(repository), litterOf(repository)], fault).toEqual([after, []]);
    }
  });

  test('git sees only the work, and what people do with it meanwhile stays', async () => {
    const edited = halfOpened();
    const [committed, cloned] = [halfOpened(), new Repository()];
    const page = 'forge-logs/versona/qa/s2/SESSION.md';
    expect(edited.git(['status', '--porcelain', '-uall'])).toBe(`?? ${page}`);

    // A journal that came with a copy of the repository is not obeyed.
    fs.cpSync(edited.root, cloned.root, {
      recursive: true,
      preserveTimestamps: true,
      filter: (name) => !name.includes('.versona.lock'),
    });
    edited.write(page, 'Mine\n');
    committed.commit('Keep it');
    for (const repository of [edited, committed, cloned]) {
      const text = repository.read(page);
      await recover(repository.root);
      expect([repository.read(page), litterOf(repository)]).toEqual([text, []]);
    }
  });

  test("a dead holder's lock is cleared without waiting for it to age", () => {
    const repository = halfOpened();
    const tomorrow = new Date(Date.now() + 86_400_000);
    fs.utimesSync(repository.path('.versona.lock'), tomorrow, tomorrow);
    expect(versona(repository.root, OPEN).status).toBe(0);
  });

  test('a journal that is a link is removed, and not followed', async () => {
    const [repository, other] = [new Repository(FILES), new Repository({ 'plan.json': '{}' })];
    fs.symlinkSync(other.root, repository.path('.versona.journal'));
    await recover(repository.root);
    expect([litterOf(repository), other.read('plan.json')]).toEqual([[], '{}']);
  });
});
