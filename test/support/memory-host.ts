import fs from 'node:fs';
import { refusal } from '../../server/src/host/errors';
import { hashChunks, type LineEnd } from '../../server/src/host/hash';
import type {
  DiskChange,
  Entry,
  FileCopy,
  FinishedRun,
  Git,
  Host,
  ReadResult,
  Stat,
} from '../../server/src/host/host';
import { isWithin, toRepoPath } from '../../server/src/host/repo-path';

/** A repository in memory, with a fixed clock and no git. */
export class MemoryHost implements Host {
  readonly root = '/repo';
  time = new Date('2026-04-11T09:30:00Z');
  private readonly files = new Map<string, { bytes: Buffer; stamp: string }>();
  private counter = 0;

  constructor(files: Record<string, string | Uint8Array> = {}) {
    for (const [path, content] of Object.entries(files)) this.set(path, content);
  }

  get paths() {
    return [...this.files.keys()].sort();
  }

  text(path: string) {
    return this.files.get(path)?.bytes.toString();
  }

  bytes(path: string) {
    return this.files.get(path)?.bytes;
  }

  set(path: string, content: string | Uint8Array) {
    this.files.set(path, { bytes: Buffer.from(content), stamp: String(++this.counter) });
  }

  /** Deletes a file or a folder. */
  delete(path: string) {
    for (const file of this.paths) if (isWithin(file, path)) this.files.delete(file);
  }

  stat(path: string): Stat | undefined {
    const file = this.files.get(path);
    if (file) return { kind: 'file', size: file.bytes.length, stamp: file.stamp };
    return this.list(path).length > 0 ? { kind: 'folder', size: 0, stamp: '' } : undefined;
  }

  list(folder: string): Entry[] {
    const entries = new Map<string, Entry>();
    for (const path of this.files.keys()) {
      if (path === folder || !isWithin(path, folder)) continue;
      const [name, ...rest] = path.slice(folder ? folder.length + 1 : 0).split('/');
      entries.set(name!, { name: name!, kind: rest.length > 0 ? 'folder' : 'file' });
    }
    return [...entries.values()];
  }

  read(path: string, maxBytes: number): ReadResult {
    const file = this.files.get(path);
    if (!file) return { status: 'missing' };
    return file.bytes.length > maxBytes
      ? { status: 'too-large', stamp: file.stamp }
      : { status: 'read', ...file };
  }

  async hashFile(path: string, lineEnd?: LineEnd) {
    const bytes = this.bytes(path);
    return bytes && hashChunks([bytes], lineEnd);
  }

  async *chunks(path: string) {
    const bytes = this.bytes(path);
    if (bytes) yield bytes;
  }

  async run(): Promise<FinishedRun> {
    throw refusal('untrusted-workspace', 'Nothing runs in memory.');
  }

  assertWritable(path: string) {
    if (toRepoPath(path) !== path) throw refusal('outside-repository', path);
    if (isWithin(path, 'blueprints')) throw refusal('protected-path', path);
  }

  async apply(changes: readonly (DiskChange | FileCopy)[]) {
    for (const change of changes) {
      if (change.kind === 'remove') this.delete(change.path);
      else if (change.kind === 'copy') this.set(change.path, fs.readFileSync(change.source));
      else if (change.kind === 'write') this.set(change.path, change.bytes);
      else this.set(change.path, Buffer.concat([this.bytes(change.path) ?? Buffer.alloc(0), change.bytes]));
    }
  }

  withLock<T>(work: () => Promise<T>) {
    return work();
  }

  async git(): Promise<Git | undefined> {
    return undefined;
  }

  whyNoGit() {
    return 'This is not a git repository.';
  }

  now() {
    return this.time;
  }

  uuid() {
    const serial = (++this.counter).toString(16).padStart(4, '0');
    return `${serial}${serial}-0000-4000-8000-00000000${serial}`;
  }
}
