/** The single steps of writing. Each leaves a file wholly old or wholly new. */
import fs from 'node:fs';
import nodePath from 'node:path';
import type { Disk } from './disk';
import { systemCode } from './errors';
import { isWithin, parentOf } from './repo-path';

export function moveInto(source: string, target: string): void {
  fs.mkdirSync(nodePath.dirname(target), { recursive: true });
  try {
    fs.renameSync(source, target);
  } catch (error) {
    if (systemCode(error) !== 'EXDEV') throw error;
    const { atimeMs, mtimeMs } = fs.statSync(source);
    const partial = partialOf(target);
    fs.copyFileSync(source, partial, fs.constants.COPYFILE_EXCL);
    fs.utimesSync(partial, atimeMs / 1000, mtimeMs / 1000);
    fs.renameSync(partial, target);
  }
}

/** Where a file waits that has come from another volume, as it must for a folder mounted inside the root. */
export function partialOf(target: string): string {
  return `${target}.versona-partial`;
}

/** One write in append mode, so that tools which take no lock cannot interleave with it. */
export function appendWhole(target: string, bytes: Uint8Array): void {
  fs.mkdirSync(nodePath.dirname(target), { recursive: true });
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

/** As git does, so that a folder whose files have all moved is gone too. `kept` and those above it stay. */
export function removeEmptyFolders(disk: Disk, removed: string, kept = ''): void {
  for (let folder = parentOf(removed); !isWithin(kept, folder); folder = parentOf(folder)) {
    const target = disk.writablePath(folder);
    if (!fs.existsSync(target)) continue;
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
