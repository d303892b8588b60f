import fs from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import type { Disk } from './disk';
import { hashChunks, type LineEnd } from './hash';

const CHUNK_BYTES = 1024 * 1024;

/** Hashes files of any size, each only once for as long as it stays the same. */
export class FileHasher {
  private readonly known = new Map<string, { readonly stamp: string; readonly hash: string | undefined }>();

  constructor(private readonly disk: Disk) {}

  async hash(path: string, lineEnd?: LineEnd): Promise<string | undefined> {
    const stat = this.disk.stat(path);
    if (stat?.kind !== 'file') return undefined;
    const key = `${path}\0${lineEnd ?? ''}`;
    const known = this.known.get(key);
    if (known?.stamp === stat.stamp) return known.hash;
    let descriptor: number | undefined;
    try {
      descriptor = this.disk.open(path);
      if (descriptor === undefined) return undefined;
      const hash = await hashChunks(chunksOf(descriptor, stat.size), lineEnd);
      this.known.set(key, { stamp: stat.stamp, hash });
      return hash;
    } catch {
      return undefined;
    } finally {
      if (descriptor !== undefined) fs.closeSync(descriptor);
    }
  }
}

/** Reads are synchronous, which is far quicker for small files, and other work runs between those of a large one. */
async function* chunksOf(descriptor: number, size: number): AsyncGenerator<Buffer> {
  const buffer = Buffer.allocUnsafe(Math.min(size + 1, CHUNK_BYTES));
  for (let length; (length = fs.readSync(descriptor, buffer)) > 0;) {
    yield buffer.subarray(0, length);
    if (length === CHUNK_BYTES) await setImmediate();
  }
}
