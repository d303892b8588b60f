import type { DiskChange, Entry, Git, Host, ReadResult, Stat } from './host';
import { Disk } from './disk';
import { FileHasher } from './file-hasher';
import type { LineEnd } from './hash';

export interface NodeHostOptions {
  /** A repository's git configuration can name programs, so git runs only once this says yes. */
  readonly isTrusted?: () => boolean;
}

/** The real machine. Git and the writer are loaded on first use, as most runs need neither. */
export class NodeHost implements Host {
  private readonly disk: Disk;
  private readonly hasher: FileHasher;
  private connectedGit: Git | undefined;

  constructor(
    readonly root: string,
    private readonly options: NodeHostOptions = {},
  ) {
    this.disk = new Disk(root);
    this.hasher = new FileHasher(this.disk);
  }

  stat(path: string): Stat | undefined {
    return this.disk.stat(path);
  }

  list(folder: string): Entry[] {
    return this.disk.list(folder);
  }

  read(path: string, maxBytes: number): ReadResult {
    return this.disk.read(path, maxBytes);
  }

  hashFile(path: string, lineEnd?: LineEnd): Promise<string | undefined> {
    return this.hasher.hash(path, lineEnd);
  }

  assertWritable(path: string): void {
    this.disk.writablePath(path);
  }

  async apply(changes: readonly DiskChange[]): Promise<void> {
    const { applyChanges } = await import('./writer');
    applyChanges(this.disk, changes);
  }

  async withLock<T>(work: () => Promise<T>): Promise<T> {
    const { withLock } = await import('./lock');
    return withLock(this.root, work);
  }

  async git(): Promise<Git | undefined> {
    if (this.options.isTrusted?.() === false) return undefined;
    this.connectedGit ??= await (await import('./git')).connectGit(this.root);
    return this.connectedGit;
  }

  now(): Date {
    return new Date();
  }

  uuid(): string {
    return crypto.randomUUID();
  }
}
