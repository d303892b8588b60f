/** ZIP files of any size, through a private folder. Both ways are streamed, and hashed as they pass. */
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import nodePath from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { openPromise } from 'yauzl';
import { ZipFile } from 'yazl';

export type Content = Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

export interface Measure {
  readonly size: number;
  readonly sha256: string;
}

export interface ArchiveEntry {
  readonly name: string;
  /** As the archive declares it. Reading fails on an entry that outgrows this. */
  readonly size: number;
  open(): Promise<AsyncIterable<Buffer>>;
}

/** The earliest time that a ZIP can hold, so that the same files give the same bytes. */
const NO_TIME = { mtime: new Date(1980, 0, 1), forceDosTimestamp: true };

/** A temporary folder. Whoever makes one removes it. */
export class Scratch {
  private readonly folder = fs.mkdtempSync(nodePath.join(os.tmpdir(), 'versona-bundle-'));
  private files = 0;

  get freeBytes(): number {
    const { bavail, bsize } = fs.statfsSync(this.folder);
    return bavail * bsize;
  }

  newPath(): string {
    return nodePath.join(this.folder, String(++this.files));
  }

  async save(
    content: Content,
    isExecutable: boolean,
    signal?: AbortSignal,
  ): Promise<Measure & { path: string }> {
    const path = this.newPath();
    const file = fs.createWriteStream(path, { mode: isExecutable ? 0o777 : 0o666 });
    return { path, ...(await pour(content, file, signal)) };
  }

  read(path: string): Buffer {
    return fs.readFileSync(path);
  }

  remove(): void {
    fs.rmSync(this.folder, { recursive: true, force: true });
  }
}

export type AddEntry = (name: string, content: Content, isExecutable?: boolean) => Promise<Measure>;

/** `fill` adds the entries, one after another. */
export async function writeArchive(
  path: string,
  fill: (add: AddEntry) => Promise<void>,
  signal?: AbortSignal,
): Promise<void> {
  const zip = new ZipFile();
  const stop = new AbortController();
  const stopped = signal ? AbortSignal.any([signal, stop.signal]) : stop.signal;
  const add: AddEntry = (name, content, isExecutable) => {
    const entry = new PassThrough();
    zip.addReadStream(entry, name, { ...NO_TIME, mode: isExecutable ? 0o100755 : 0o100644 });
    return pour(content, entry, stopped);
  };
  try {
    await Promise.all([
      pipeline(zip.outputStream, fs.createWriteStream(path), { signal: stopped }),
      fill(add).then(() => zip.end()),
    ]);
  } finally {
    stop.abort();
  }
}

/** Rejects for a file that is no ZIP, and for one with a name that is absolute or holds `..`. */
export async function readArchive<T>(path: string, use: (entries: ArchiveEntry[]) => Promise<T>): Promise<T> {
  if (!fs.statSync(path).isFile()) throw new Error('it is not a regular file');
  const zip = await openPromise(path, { lazyEntries: true, autoClose: false, strictFileNames: true });
  try {
    const entries: ArchiveEntry[] = [];
    for await (const entry of zip.eachEntry()) {
      const { fileName: name, uncompressedSize: size } = entry;
      if (!name.endsWith('/')) entries.push({ name, size, open: () => zip.openReadStreamPromise(entry) });
    }
    return await use(entries);
  } finally {
    zip.close();
  }
}

export function existsAnywhere(absolutePath: string): boolean {
  return fs.lstatSync(absolutePath, { throwIfNoEntry: false }) !== undefined;
}

async function pour(content: Content, sink: NodeJS.WritableStream, signal?: AbortSignal): Promise<Measure> {
  const hash = createHash('sha256');
  let size = 0;
  async function* measured(): AsyncGenerator<Uint8Array> {
    for await (const chunk of content) {
      hash.update(chunk);
      size += chunk.length;
      yield chunk;
    }
  }
  await pipeline(Readable.from(measured()), sink, { signal });
  return { size, sha256: hash.digest('hex') };
}
