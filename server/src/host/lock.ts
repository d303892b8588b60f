import nodePath from 'node:path';
import { lock } from 'proper-lockfile';
import { messageOf, refusal, systemCode } from './errors';
import { clearIfHolderIsGone, removeSignatures, signAsHolder } from './lock-holder';

/** An empty folder, which git does not see. It lies in the root so that containers share it too. */
const LOCK_NAME = '.versona.lock';
/** A holder refreshes its lock twice in this time, so an older one belongs to a killed process. */
const STALE_MS = 10_000;

export async function withLock<T>(root: string, work: () => Promise<T>): Promise<T> {
  const lockfilePath = nodePath.join(root, LOCK_NAME);
  clearIfHolderIsGone(lockfilePath);
  const release = await lock(root, {
    lockfilePath,
    stale: STALE_MS,
    retries: { retries: 600, minTimeout: 15, maxTimeout: 200, randomize: true },
    // The default throws from a timer. Writers recheck what they read, so a lost lock loses no data.
    onCompromised: () => undefined,
  }).catch((error: unknown) => {
    throw systemCode(error) === 'ELOCKED'
      ? refusal('locked', `Another Versona process still holds ${LOCK_NAME}. Try again when it has finished.`)
      : refusal('write-failed', `Could not lock the repository: ${systemCode(error) ?? messageOf(error)}.`);
  });
  signAsHolder(lockfilePath);
  try {
    return await work();
  } finally {
    removeSignatures(lockfilePath);
    await release().catch(() => undefined);
  }
}
