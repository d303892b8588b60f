import fs from 'node:fs';
import { copyTo } from './copy';
import type { Disk } from './disk';
import { attempt, messageOf, refusal, systemCode, VersonaError } from './errors';
import { appendWhole, moveInto, removeEmptyFolders } from './file-steps';
import type { DiskChange, FileCopy } from './host';
import { Journal, markOf, type Step } from './journal';
import { parentOf, selfAndAncestors } from './repo-path';
import { undo } from './undo';

type AnyChange = DiskChange | FileCopy;

interface Placed {
  readonly change: AnyChange;
  readonly target: string;
  readonly oldFile: string;
  readonly newFile: string;
}

/** Applies changes in order, all or none. */
export async function applyChanges(root: string, disk: Disk, changes: readonly AnyChange[]): Promise<void> {
  const journal = new Journal(root);
  const placed = changes.map((change, index) => ({
    change,
    target: disk.writablePath(change.path),
    oldFile: journal.fileOf(index, 'old'),
    newFile: journal.fileOf(index, 'new'),
  }));
  let current = changes[0];
  if (!current) return;
  try {
    journal.open();
    const steps: Step[] = [];
    for (const each of placed) {
      current = each.change;
      steps.push(await stage(disk, each));
    }
    journal.record(steps);
    for (const each of placed) {
      current = each.change;
      carryOut(each);
    }
    journal.commit();
  } catch (error) {
    // Should this fail too, the journal stays for the next writer.
    attempt(() => undo(disk, journal));
    if (error instanceof VersonaError) throw error;
    const reason = systemCode(error) ?? messageOf(error);
    throw refusal('write-failed', `Could not write ${current.path}: ${reason}. Mend that, and try again.`);
  }
  for (const { kind, path } of changes) if (kind === 'remove') attempt(() => removeEmptyFolders(disk, path));
  for (const change of changes)
    if (change.kind === 'copy' && change.isTemporary) attempt(() => fs.rmSync(change.source));
  attempt(() => journal.discard());
}

/** Takes the room that the change needs, and keeps what it will replace. */
async function stage(disk: Disk, { change, target, oldFile, newFile }: Placed): Promise<Step> {
  const { kind, path } = change;
  const old = fs.statSync(target, { throwIfNoEntry: false });
  // Opening a named pipe would wait for ever.
  if (old && !old.isFile()) throw new Error('it is not a regular file');
  if (old && kind !== 'append') keep(target, oldFile);
  if (change.kind === 'copy') await copyTo(newFile, change);
  else if (change.kind !== 'remove') fs.writeFileSync(newFile, change.bytes, { flush: true });
  if (change.kind === 'write') {
    if (old) attempt(() => fs.chownSync(newFile, old.uid, old.gid));
    const mode = change.executable ? 0o755 : old?.mode;
    // Some file systems have no modes.
    if (mode !== undefined) attempt(() => fs.chmodSync(newFile, mode));
  }
  return {
    kind: kind === 'write' || kind === 'copy' ? 'replace' : kind,
    path,
    existingFolder: [...selfAndAncestors(parentOf(path))].find((folder) => disk.stat(folder)) ?? '',
    before: markOf(target),
    after: markOf(newFile),
  };
}

/** A second name costs no room, where the file system allows one. */
function keep(file: string, copy: string): void {
  try {
    fs.linkSync(file, copy);
  } catch {
    fs.copyFileSync(file, copy);
  }
}

function carryOut({ change, target, newFile }: Placed): void {
  if (change.kind === 'remove') fs.rmSync(target, { force: true });
  else if (change.kind === 'append') appendWhole(target, change.bytes);
  else moveInto(newFile, target);
}
