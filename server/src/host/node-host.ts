import nodePath from 'node:path';
import type {
  DiskChange,
  Entry,
  FileCopy,
  FinishedRun,
  Git,
  Host,
  ReadResult,
  RunOptions,
  Stat,
} from './host';
import { chunksOf } from './chunks';
import { Disk } from './disk';
import { refusal } from './errors';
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
  private connection: Promise<Git | string> | undefined;
  private gitFailure = '';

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

  peek(path: string): Uint8Array | undefined {
    return this.disk.peek(path);
  }

  hashFile(path: string, lineEnd?: LineEnd): Promise<string | undefined> {
    return this.hasher.hash(path, lineEnd);
  }

  chunks(path: string): AsyncIterable<Buffer> {
    return chunksOf(this.disk, path);
  }

  async run(command: readonly string[], options: RunOptions): Promise<FinishedRun> {
    if (this.options.isTrusted?.() === false)
      throw refusal(
        'untrusted-workspace',
        'Nothing runs in an untrusted workspace. Trust it, and try again.',
      );
    if (options.folder !== '' && this.stat(options.folder)?.kind !== 'folder')
      throw refusal('broken-path', `There is no folder ${options.folder} inside the repository to run in.`);
    const { runLogged } = await import('./process');
    return runLogged(command, nodePath.join(this.root, options.folder), options);
  }

  assertWritable(path: string): void {
    this.disk.writablePath(path);
  }

  async apply(changes: readonly (DiskChange | FileCopy)[]): Promise<void> {
    const { applyChanges } = await import('./writer');
    await applyChanges(this.root, this.disk, changes);
  }

  async withLock<T>(work: () => Promise<T>): Promise<T> {
    const { withLock } = await import('./lock');
    const { undoInterrupted } = await import('./undo');
    return withLock(this.root, async () => {
      await undoInterrupted(this.root, this.disk, () => this.git());
      return work();
    });
  }

  async git(): Promise<Git | undefined> {
    if (this.options.isTrusted?.() === false) return undefined;
    const git = await (this.connection ??= import('./git').then(({ connectGit }) => connectGit(this.root)));
    if (typeof git !== 'string') return git;
    // It may be there when next asked for.
    this.connection = undefined;
    this.gitFailure = git;
    return undefined;
  }

  whyNoGit(): string {
    return this.options.isTrusted?.() === false
      ? 'Git does not run in Restricted Mode. Trust this workspace to use it.'
      : this.gitFailure;
  }

  now(): Date {
    return new Date();
  }

  uuid(): string {
    return crypto.randomUUID();
  }
}
