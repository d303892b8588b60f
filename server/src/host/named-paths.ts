/** Files and folders that the user names on the command line, which may lie anywhere. */
import fs from 'node:fs';
import { addAbortSignal } from 'node:stream';
import { messageOf, refusal, systemCode, usageError } from './errors';
import { hashChunks } from './hash';

const MAX_BYTES = 256 * 1024 * 1024;

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'it does not exist',
  ENOTDIR: 'it does not exist',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

/** The absolute path of a folder, with links resolved. */
export function realFolder(path: string): string {
  let reason = 'it is not a folder';
  try {
    if (fs.statSync(path).isDirectory()) return fs.realpathSync.native(path);
  } catch (error) {
    reason = reasonFor(error);
  }
  throw usageError('no-such-folder', `Cannot work in ${path}: ${reason}.`);
}

/** Reads a file, or standard input for `-`. As a stream where it may be a pipe, which takes longer to set up. */
export async function readNamedFile(path: string, signal: AbortSignal): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    const stats = path === '-' ? undefined : fs.statSync(path);
    if (stats?.isFile() && stats.size <= MAX_BYTES) return fs.readFileSync(path);
    const stream = addAbortSignal(signal, path === '-' ? process.stdin : fs.createReadStream(path));
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      size += chunk.length;
      if (size > MAX_BYTES) throw new Error('it is over 256 MiB');
      chunks.push(chunk);
    }
  } catch (error) {
    const name = path === '-' ? 'standard input' : path;
    throw usageError('unreadable-file', `Cannot read ${name}: ${reasonFor(error)}.`);
  }
  return Buffer.concat(chunks);
}

function reasonFor(error: unknown): string {
  return REASONS[systemCode(error) ?? ''] ?? messageOf(error);
}

/** The SHA-256 of a regular file of any size. */
export async function hashNamedFile(path: string, signal?: AbortSignal): Promise<string> {
  try {
    const stats = fs.statSync(path);
    if (!stats.isFile()) throw new Error(stats.isDirectory() ? 'it is a folder' : 'it is not a regular file');
    return (await hashChunks(fs.createReadStream(path, { signal }))) ?? '';
  } catch (error) {
    throw refusal('unreadable-file', `Cannot read ${path}: ${reasonFor(error)}.`);
  }
}

/** Undefined if the file is missing, or its file system keeps no such time. */
export function creationTimeOf(path: string): Date | undefined {
  try {
    const { birthtime, birthtimeMs } = fs.statSync(path);
    return birthtimeMs > 0 ? birthtime : undefined;
  } catch {
    return undefined;
  }
}
