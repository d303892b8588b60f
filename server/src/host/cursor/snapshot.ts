/**
 * Cursor's database is never opened where it lies: node-sqlite3-wasm would put its lock beside it, and on
 * closing delete a write-ahead log that Cursor had begun meanwhile.
 */
import fs from 'node:fs';
import nodePath from 'node:path';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { systemCode } from '../errors';
import { UnusableSource } from './chat';
import { headOf, isPlainFile } from './files';
import type { Pace } from './pace';
import { withScratch } from './scratch';

const ATTEMPTS = 6;
const RETRY_MS = 100;
/** A rollback journal starts so from when a transaction touches the database until it has committed. */
const HOT_JOURNAL = 'd9d505f920a163d7';

type Attempt<T> = { readonly result: T } | undefined;

/** Runs `read` on a private, consistent stand-in for the database, and again if that proved not to be one. */
export async function withSnapshot<T>(
  source: string,
  pace: Pace,
  read: (path: string) => Promise<T>,
): Promise<T> {
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    if (attempt > 1) await sleep(RETRY_MS * attempt, undefined, { signal: pace.signal });
    const done = await withScratch((folder) => {
      const path = nodePath.join(folder, 'snapshot.db');
      return (attempt === 0 ? readThroughLink : readCopy)(source, path, pace, read);
    }).catch((error: unknown) => {
      // The log goes away when its last writer closes.
      if (systemCode(error) !== 'ENOENT' || !isPlainFile(source)) throw error;
    });
    if (done) return done.result;
  }
  throw new UnusableSource('it is busy: another program is writing to it. Close Cursor, and import again');
}

/** Copies no gigabytes, but holds only if nothing reaches the database's own file until the reading is over. */
async function readThroughLink<T>(
  source: string,
  path: string,
  pace: Pace,
  read: (path: string) => Promise<T>,
): Promise<Attempt<T>> {
  const [stamp, log] = [stampOf(source), logHeaderOf(source)];
  if (isMidTransaction(source) || !link(source, path)) return undefined;
  await copy(`${source}-wal`, `${path}-wal`, pace);
  if (logHeaderOf(source) !== log) return undefined;
  try {
    const result = await read(path);
    return stampOf(source) === stamp ? { result } : undefined;
  } catch (error) {
    if (stampOf(source) === stamp) throw error;
    return undefined;
  }
}

/** While the log keeps its header, it still holds every page that a checkpoint wrote during the copying. */
async function readCopy<T>(
  source: string,
  path: string,
  pace: Pace,
  read: (path: string) => Promise<T>,
): Promise<Attempt<T>> {
  const [stamp, log] = [stampOf(source), logHeaderOf(source)];
  if (isMidTransaction(source)) return undefined;
  pace.status = 'Copying the database…';
  await pace.pause();
  await copy(source, path, pace);
  await copy(`${source}-wal`, `${path}-wal`, pace);
  const isWhole = logHeaderOf(source) === log && (log !== '' || stampOf(source) === stamp);
  return isWhole ? { result: await read(path) } : undefined;
}

/** Windows allows links only to some users. */
function link(source: string, path: string): boolean {
  try {
    fs.symlinkSync(source, path, 'file');
    return true;
  } catch {
    return false;
  }
}

async function copy(from: string, to: string, { signal }: Pace): Promise<void> {
  if (!isPlainFile(from)) return;
  await pipeline(fs.createReadStream(from, { highWaterMark: 1 << 20 }), fs.createWriteStream(to), { signal });
}

/** The header counts transactions, which tells two writes in one tick of the clock apart. */
function stampOf(source: string): string {
  const { size, mtimeMs } = fs.statSync(source);
  return `${size} ${mtimeMs} ${headOf(source, 100).toString('hex')}`;
}

function logHeaderOf(source: string): string {
  return headOf(`${source}-wal`, 32).toString('hex');
}

function isMidTransaction(source: string): boolean {
  return headOf(`${source}-journal`, 8).toString('hex') === HOT_JOURNAL;
}
