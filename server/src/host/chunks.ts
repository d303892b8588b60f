import fs from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import type { Disk } from './disk';

/** Text made from a larger one would get memory pages of its own, which cost more than scanning it. */
const CHUNK_BYTES = 80 * 1024;

/** Reads are synchronous, which is far quicker for small files, and other work runs between those of a large one. */
export async function* chunksOf(disk: Disk, path: string): AsyncGenerator<Buffer> {
  const stat = disk.stat(path);
  const descriptor = stat?.kind === 'file' ? disk.open(path) : undefined;
  if (!stat || descriptor === undefined) return;
  try {
    for (let size = Math.min(stat.size + 1, CHUNK_BYTES); ;) {
      const buffer = Buffer.allocUnsafe(size);
      const length = fs.readSync(descriptor, buffer);
      if (length === 0) return;
      yield buffer.subarray(0, length);
      if (length < size) continue;
      size = CHUNK_BYTES;
      await setImmediate();
    }
  } finally {
    fs.closeSync(descriptor);
  }
}
