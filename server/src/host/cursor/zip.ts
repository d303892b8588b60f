import fs from 'node:fs';
import nodePath from 'node:path';
import { pipeline } from 'node:stream/promises';
import { getFileNameLowLevel, openPromise, validateFileName } from 'yauzl';
import { messageOf } from '../errors';
import { UnusableSource } from './chat';
import type { Pace } from './pace';

const MAX_ENTRIES = 50_000;
/** Chats and their databases shrink to a fifth or a tenth. A bomb shrinks to a thousandth. */
const MAX_EXPANSION = 100;
/** Small files may be nearly all padding. */
const ALLOWANCE_BYTES = 16 * 1024 * 1024;

/** Unpacks what is safe to, as plain files. yauzl stops an entry that outgrows the size that it declared. */
export async function unpack(
  archive: string,
  folder: string,
  pace: Pace,
  skip: (entry: string, reason: string) => void,
): Promise<void> {
  // Left to decode the names, yauzl would give up the whole archive at the first bad one.
  const zip = await openPromise(archive, { decodeStrings: false, lazyEntries: true, autoClose: false });
  try {
    if (zip.entryCount > MAX_ENTRIES) throw new UnusableSource(`it has over ${MAX_ENTRIES} entries`);
    const { bavail, bsize } = fs.statfsSync(folder);
    let room = Math.min(fs.statSync(archive).size * MAX_EXPANSION + ALLOWANCE_BYTES, bavail * bsize * 0.8);
    for await (const entry of zip.eachEntry()) {
      await pace.pause();
      const { generalPurposeBitFlag, fileNameRaw, extraFields, compressedSize, uncompressedSize } = entry;
      const name = getFileNameLowLevel(generalPurposeBitFlag, fileNameRaw, extraFields, false);
      if (name.endsWith('/')) continue;
      if (validateFileName(name) !== null) skip(name, 'its path leads outside the archive');
      else if (entry.isEncrypted()) skip(name, 'it is encrypted');
      else if (uncompressedSize > Math.min(room, compressedSize * MAX_EXPANSION + ALLOWANCE_BYTES))
        skip(
          name,
          `it would expand to ${Math.round(uncompressedSize / 2 ** 20)} MiB. If you trust it, unpack it yourself`,
        );
      else {
        room -= uncompressedSize;
        const path = nodePath.join(folder, name);
        try {
          fs.mkdirSync(nodePath.dirname(path), { recursive: true });
          const content = await zip.openReadStreamPromise(entry);
          await pipeline(content, fs.createWriteStream(path), { signal: pace.signal });
        } catch (error) {
          pace.signal?.throwIfAborted();
          if (fs.existsSync(path)) fs.rmSync(path, { recursive: true });
          skip(name, `it cannot be unpacked (${messageOf(error).replaceAll(folder, '')})`);
        }
      }
    }
  } finally {
    zip.close();
  }
}
