import fs from 'node:fs';
import nodePath from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import type { Disk } from './disk';
import { messageOf, refusal, systemCode } from './errors';
import type { DiskChange } from './host';
import { parentOf } from './repo-path';

/** Applies changes in order. Each file ends up wholly old or wholly new. */
export function applyChanges(disk: Disk, changes: readonly DiskChange[]): void {
  const targets = changes.map((change) => ({ change, target: disk.writablePath(change.path) }));
  for (const { change, target } of targets) {
    try {
      applyChange(change, target);
      if (change.kind === 'remove') removeEmptyFolders(disk, change.path);
    } catch (error) {
      throw refusal(
        'write-failed',
        `Could not write ${change.path}: ${systemCode(error) ?? messageOf(error)}.`,
      );
    }
  }
}

function applyChange(change: DiskChange, target: string): void {
  if (change.kind === 'remove') {
    fs.rmSync(target, { force: true });
    return;
  }
  fs.mkdirSync(nodePath.dirname(target), { recursive: true });
  if (change.kind === 'append') appendWhole(target, change.bytes);
  else writeFileAtomic.sync(target, Buffer.from(change.bytes), change.executable ? { mode: 0o755 } : {});
}

/** As git does, so that a folder whose files have all moved is gone too. */
function removeEmptyFolders(disk: Disk, removed: string): void {
  for (let folder = parentOf(removed); folder !== ''; folder = parentOf(folder)) {
    const target = disk.writablePath(folder);
    if (!holdsOnlyFolders(target)) return;
    removeFolders(target);
  }
}

function holdsOnlyFolders(folder: string): boolean {
  const entries = fs.readdirSync(folder, { withFileTypes: true });
  return (
    entries.every((entry) => entry.isDirectory()) &&
    entries.every(({ name }) => holdsOnlyFolders(nodePath.join(folder, name)))
  );
}

/** Unlike a recursive removal, this fails on a file that has arrived meanwhile. */
function removeFolders(folder: string): void {
  for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
    if (entry.isDirectory()) removeFolders(nodePath.join(folder, entry.name));
  }
  fs.rmdirSync(folder);
}

/** One write in append mode, so that tools which take no lock cannot interleave with it. */
function appendWhole(target: string, bytes: Uint8Array): void {
  const descriptor = fs.openSync(target, 'a');
  try {
    const written = fs.writeSync(descriptor, bytes);
    if (written === bytes.length) return;
    fs.ftruncateSync(descriptor, fs.fstatSync(descriptor).size - written);
    throw new Error('the disk is full');
  } finally {
    fs.closeSync(descriptor);
  }
}
