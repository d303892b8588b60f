/** Takes back a change set that was applied only in part, so that its command can simply be run again. */
import fs from 'node:fs';
import type { Disk } from './disk';
import { attempt, messageOf, refusal, systemCode } from './errors';
import { moveInto, partialOf, removeEmptyFolders } from './file-steps';
import type { Git } from './host';
import { isSameMark, Journal, markOf, type Step } from './journal';

/** Call it under the lock. What has been committed meanwhile is the project's history, and stays. */
export async function undoInterrupted(
  root: string,
  disk: Disk,
  connectGit: () => Promise<Git | undefined>,
): Promise<void> {
  const journal = new Journal(root);
  if (!journal.exists) return;
  const touched = journal.recordedSteps().filter((step) => wasWritten(disk, step));
  const git = touched.length > 0 ? await connectGit() : undefined;
  const isHistory = git !== undefined && (await isAnyCommitted(git, touched));
  try {
    if (isHistory) journal.discard();
    else undo(disk, journal);
  } catch (error) {
    const reason = systemCode(error) ?? messageOf(error);
    throw refusal(
      'write-failed',
      `Could not take back an interrupted change: ${reason}. Mend that, and try again.`,
    );
  }
}

/** A file that somebody has changed since is left as it is. It may itself be interrupted, and run again. */
export function undo(disk: Disk, journal: Journal): void {
  for (const [index, step] of [...journal.recordedSteps().entries()].reverse()) {
    const target = attempt(() => disk.writablePath(step.path));
    if (target === undefined) continue;
    fs.rmSync(partialOf(target), { force: true });
    if (step.kind === 'append') undoAppend(step, target, journal.fileOf(index, 'new'));
    else if (isSameMark(markOf(target), step.after)) restore(step, target, journal.fileOf(index, 'old'));
    if (!step.before) removeEmptyFolders(disk, step.path, step.existingFolder);
  }
  journal.discard();
}

function restore({ before }: Step, target: string, oldFile: string): void {
  if (!before) fs.rmSync(target, { force: true });
  else if (fs.existsSync(oldFile)) moveInto(oldFile, target);
}

/** Only where the file ends in the appended bytes, or in the start of them. */
function undoAppend({ before, after }: Step, target: string, newFile: string): void {
  const start = before?.size ?? 0;
  const length = (markOf(target)?.size ?? -1) - start;
  if (length < 0 || length > (after?.size ?? 0) || !fs.existsSync(newFile)) return;
  const tail = Buffer.alloc(length);
  const descriptor = fs.openSync(target, 'r');
  try {
    fs.readSync(descriptor, tail, 0, length, start);
  } finally {
    fs.closeSync(descriptor);
  }
  if (!tail.equals(fs.readFileSync(newFile).subarray(0, length))) return;
  if (!before) fs.rmSync(target);
  else if (length > 0) fs.truncateSync(target, start);
}

function wasWritten(disk: Disk, { kind, path, before, after }: Step): boolean {
  const now = attempt(() => markOf(disk.writablePath(path)));
  if (!now || !after) return false;
  return kind === 'append' ? now.size === (before?.size ?? 0) + after.size : isSameMark(now, after);
}

async function isAnyCommitted(git: Git, steps: readonly Step[]): Promise<boolean> {
  const pathsOf = async (...args: string[]): Promise<Set<string>> =>
    new Set((await git.run(args)).split('\0'));
  try {
    const tracked = await pathsOf('ls-files', '-z');
    const differing = await pathsOf('diff', '--name-only', '--no-renames', '--relative', '-z', 'HEAD', '--');
    return steps.some(({ path }) => tracked.has(path) && !differing.has(path));
  } catch {
    // Nothing has been committed yet.
    return false;
  }
}
