import fs from 'node:fs';
import os from 'node:os';
import nodePath from 'node:path';

/** Lends a folder that only this user can read, and removes it afterwards, even if the process is made to exit. */
export async function withScratch<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = fs.mkdtempSync(nodePath.join(os.tmpdir(), 'versona-import-'));
  const remove = (): void => fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  process.once('exit', remove);
  try {
    return await work(folder);
  } finally {
    process.off('exit', remove);
    remove();
  }
}
