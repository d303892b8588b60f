import { chunksOf } from './chunks';
import type { Disk } from './disk';
import { hashChunks, type LineEnd } from './hash';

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
    try {
      const hash = await hashChunks(chunksOf(this.disk, path), lineEnd);
      this.known.set(key, { stamp: stat.stamp, hash });
      return hash;
    } catch {
      return undefined;
    }
  }
}
