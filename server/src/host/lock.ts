import fs from 'node:fs';
import nodePath from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { lock } from 'proper-lockfile';
import { messageOf, refusal, systemCode } from './errors';
import { clearIfHolderIsGone, removeSignatures, signAsHolder } from './lock-holder';

/** An empty folder, which git does not see. It lies in the root so that containers share it too. */
const LOCK_NAME = '.versona.lock';
/** A holder refreshes its lock twice in this time, so an older one belongs to a killed process. */
const STALE_MS = 10_000;
const PATIENCE_MS = 120_000;
/** Keeps proper-lockfile from clearing the lock itself. */
const NEVER_STALE_MS = 2 ** 31;

type Release = () => Promise<void>;

export async function withLock<T>(root: string, work: () => Promise<T>): Promise<T> {
  const lockfilePath = nodePath.join(root, LOCK_NAME);
  const release = await acquire(root, lockfilePath);
  signAsHolder(lockfilePath);
  try {
    return await work();
  } finally {
    removeSignatures(lockfilePath);
    await release().catch(() => undefined);
  }
}

async function acquire(root: string, lockfilePath: string): Promise<Release> {
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline;) {
    const release = await tryLock(root, lockfilePath, NEVER_STALE_MS);
    if (release) return release;
    await clearIfAbandoned(lockfilePath);
    await pause(15 + Math.random() * 100);
  }
  throw refusal(
    'locked',
    `Another Versona process still holds ${LOCK_NAME}. Try again when it has finished.`,
  );
}

/** One waiter at a time: of two that found the lock stale, the second would remove the first one's new lock. */
async function clearIfAbandoned(lockfilePath: string): Promise<void> {
  const turn = `${lockfilePath}-turn`;
  const release = await tryLock(turn, turn, STALE_MS);
  if (!release) return;
  try {
    clearIfHolderIsGone(lockfilePath);
    const stats = fs.lstatSync(lockfilePath, { throwIfNoEntry: false });
    if (stats && Date.now() - stats.mtimeMs > STALE_MS)
      fs.rmSync(lockfilePath, { recursive: true, force: true });
  } finally {
    await release().catch(() => undefined);
  }
}

/** Undefined while someone else holds it. */
function tryLock(key: string, lockfilePath: string, stale: number): Promise<Release | undefined> {
  // By default a lost lock throws from a timer. Writers recheck what they read, so it loses no data.
  const options = {
    lockfilePath,
    stale,
    update: STALE_MS / 2,
    realpath: false,
    onCompromised: () => undefined,
  };
  return lock(key, options).catch((error: unknown) => {
    if (systemCode(error) === 'ELOCKED') return undefined;
    throw refusal('write-failed', `Could not lock the repository: ${systemCode(error) ?? messageOf(error)}.`);
  });
}
