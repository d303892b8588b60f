import assert from 'node:assert/strict';
import { execFile, execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { promisify } from 'node:util';
import type { Workbench } from '../editor/workbench';
import { pick } from './prose';
import { duration, type Row } from './rows';
import { type Generated, LEDGER, UNKNOWN_TASK } from './workspaces';

const BRANCH = 'earlier';
const EDITED_SESSIONS = 2000;
const REMOVED_SESSIONS = 400;
const FILES_IN_SESSION = 5;
/** Longer than any pause of the watchers or the server, so that a late settling is counted too. */
const QUIET_MS = 8000;

/** Notes the time of each change of the status bar's count of problems. */
const RECORDER = `{
  window.changes = [];
  const item = document.getElementById('status.problems');
  let label = item.ariaLabel;
  new MutationObserver(() => {
    if (label !== item.ariaLabel) changes.push(Date.now());
    label = item.ariaLabel;
  }).observe(item, { attributes: true });
}`;

/** The branch edits some sessions, lacks the last ones, and has one more fault. */
export function cloneWithBranch({ folder: origin, sessions }: Generated, folder: string): void {
  const git = (...args: string[]): unknown =>
    execFileSync(
      'git',
      ['-c', 'user.name=Developer 1', '-c', 'user.email=dev1@example.com', '-c', 'gc.auto=0', ...args],
      {
        cwd: folder,
        stdio: 'pipe',
      },
    );
  fs.mkdirSync(folder);
  git('clone', '--quiet', '--template=', origin, '.');
  git('checkout', '--quiet', '-b', BRANCH);
  const kept = sessions.slice(0, -REMOVED_SESSIONS);
  for (const session of sessions.slice(kept.length))
    fs.rmSync(path.join(folder, session.folder), { recursive: true });
  for (const session of kept.slice(-EDITED_SESSIONS))
    fs.appendFileSync(path.join(folder, session.folder, 'SESSION.md'), '\nReworded.\n');
  fs.writeFileSync(path.join(folder, LEDGER), kept.map((session) => session.ledgerLine()).join(''));
  const last = pick(kept, kept.length - 1);
  const handoff = path.join(folder, last.folder, 'handoff.json');
  fs.writeFileSync(handoff, fs.readFileSync(handoff, 'utf8').replace(last.task, UNKNOWN_TASK));
  git('commit', '--quiet', '--all', '--no-verify', '--no-gpg-sign', '--message', 'Go back');
  git('checkout', '--quiet', 'main');
}

/** Checks out the branch and comes back. Counts the server's updates, by its log, and what the user sees of them. */
export async function measureCheckouts(
  workbench: Workbench,
  { folder, faults }: Generated,
  profile: string,
): Promise<Row[]> {
  const files = (EDITED_SESSIONS + REMOVED_SESSIONS * FILES_IN_SESSION).toLocaleString('en');
  const rows: Row[] = [];
  await delay(QUIET_MS);
  await workbench.page.evaluate(RECORDER);
  for (const [branch, kind, problems] of [
    [BRANCH, 'edits and removes', faults.length + 1],
    ['main', 'edits and adds', faults.length],
  ] as const) {
    const before = updatesIn(profile);
    const start = Date.now();
    await promisify(execFile)('git', ['checkout', '--quiet', branch], { cwd: folder });
    const checkout = Date.now() - start;
    await workbench.untilProblems((count) => count === problems);
    await delay(QUIET_MS);
    assert.equal(await workbench.problems(), problems);
    const changes = await workbench.page.evaluate<number[]>('changes.splice(0)');
    rows.push(
      {
        job: `Editor: a checkout that ${kind} ${files} files, to the right diagnostics`,
        ours: duration(Math.max(...changes) - start),
        peer: `\`git checkout\`: ${duration(checkout)}`,
      },
      { job: '… updates of the index', ours: String(updatesIn(profile) - before) },
      { job: '… changes of the count of problems', ours: String(changes.length) },
    );
  }
  return rows;
}

function updatesIn(profile: string): number {
  const logs = path.join(profile, 'logs');
  return fs
    .readdirSync(logs, { recursive: true, encoding: 'utf8' })
    .filter((name) => path.basename(name) === 'Versona.log')
    .flatMap((name) => fs.readFileSync(path.join(logs, name), 'utf8').match(/Followed .* on disk/g) ?? [])
    .length;
}
