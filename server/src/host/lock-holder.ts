/**
 * A holder signs its lock with an empty folder beside it, named after the lock, the machine and the process.
 * It only saves waiting for a dead holder's lock to age, so nothing here may fail a command.
 */
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import nodePath from 'node:path';
import { attempt, systemCode } from './errors';

export function signAsHolder(lock: string): void {
  removeSignatures(lock);
  attempt(() => fs.mkdirSync(`${prefixOf(lock)}${process.pid}`));
}

export function removeSignatures(lock: string): void {
  for (const signature of signaturesOf(lock)) attempt(() => fs.rmdirSync(signature));
}

export function clearIfHolderIsGone(lock: string): void {
  attempt(() => {
    const prefix = prefixOf(lock);
    const signature = signaturesOf(lock).find((candidate) => candidate.startsWith(prefix));
    if (signature === undefined || !isGone(Number(signature.slice(prefix.length)))) return;
    // Of several that try, only one can remove the signature, and so none removes a successor's lock.
    fs.rmdirSync(signature);
    fs.rmdirSync(lock);
  });
}

function signaturesOf(lock: string): string[] {
  const folder = nodePath.dirname(lock);
  return (attempt(() => fs.readdirSync(folder)) ?? [])
    .map((name) => nodePath.join(folder, name))
    .filter((path) => path.startsWith(`${lock}.`));
}

/** A process id means something only on its own machine, and there only in its own container. */
function prefixOf(lock: string): string {
  const { ino, birthtimeMs } = fs.statSync(lock);
  const container = attempt(() => fs.readlinkSync('/proc/self/ns/pid'));
  const identity = JSON.stringify([ino, birthtimeMs, os.hostname(), process.platform, container]);
  return `${lock}.${createHash('sha256').update(identity).digest('hex').slice(0, 12)}.`;
}

function isGone(pid: number): boolean {
  try {
    // Signal 0 only asks.
    process.kill(pid, 0);
    return false;
  } catch (error) {
    return systemCode(error) === 'ESRCH';
  }
}
