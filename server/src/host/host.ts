import type { LineEnd } from './hash';

export interface Entry {
  readonly name: string;
  readonly kind: 'file' | 'folder';
}

export interface Stat {
  readonly kind: 'file' | 'folder';
  readonly size: number;
  /** Differs whenever the content may have changed. */
  readonly stamp: string;
  /** Whether a file may be run by its owner. */
  readonly isExecutable?: boolean;
}

export type ReadResult =
  | { readonly status: 'read'; readonly bytes: Uint8Array; readonly stamp: string }
  | { readonly status: 'too-large'; readonly stamp: string }
  | { readonly status: 'unreadable'; readonly reason: string }
  | { readonly status: 'missing' };

export type DiskChange =
  | {
      readonly kind: 'write';
      readonly path: string;
      readonly bytes: Uint8Array;
      readonly executable?: boolean;
    }
  | { readonly kind: 'append'; readonly path: string; readonly bytes: Uint8Array }
  | { readonly kind: 'remove'; readonly path: string };

/** A file of any size, from an absolute path. A temporary one is removed once every change is made. */
export interface FileCopy {
  readonly kind: 'copy';
  readonly path: string;
  readonly source: string;
  readonly isTemporary?: boolean;
}

/** Shows a command's output. The command waits for it, so that a slow reader costs no memory. */
export type Output = (chunk: Buffer, stream: 'stdout' | 'stderr') => void | Promise<void>;

export interface RunOptions {
  /** The repository folder to run in. */
  readonly folder: string;
  readonly output?: Output;
  readonly signal?: AbortSignal;
}

export interface FinishedRun {
  /** Null if a signal ended it. */
  readonly status: number | null;
  readonly signal?: string;
  readonly durationMs: number;
  /** A temporary file that holds all its output. */
  readonly log: { readonly source: string; readonly sha256: string };
}

export interface GitOptions {
  readonly signal?: AbortSignal;
  /** Text for git's standard input. */
  readonly input?: string;
  /** Exit statuses that are answers rather than failures, such as 1 from `check-ignore`. */
  readonly allowedStatuses?: readonly number[];
}

/** Runs git in the root. Every method rejects with git's own message when git fails. */
export interface Git {
  run(args: readonly string[], options?: GitOptions): Promise<string>;
  /** Hands over standard output as it arrives, and keeps none of it. */
  stream(args: readonly string[], onData: (chunk: Buffer) => void, options?: GitOptions): Promise<void>;
}

/**
 * All that the core knows of the world. Paths are repository paths, and whatever lies outside the
 * root, even through a link, is missing.
 */
export interface Host {
  /** The root as an absolute path, for front ends. */
  readonly root: string;
  stat(path: string): Stat | undefined;
  /** Linked folders are left out, so that no walk can loop. */
  list(folder: string): Entry[];
  read(path: string, maxBytes: number): ReadResult;
  /** A quicker `read` of a small file, without a stamp. The bytes last until the next call. Undefined says: use `read`. */
  peek?(path: string): Uint8Array | undefined;
  /** The SHA-256 of a file of any size, or of its text with other line ends. Undefined if it cannot be had. */
  hashFile(path: string, lineEnd?: LineEnd): Promise<string | undefined>;
  /** A file of any size, in pieces. There are none if it is missing. */
  chunks(path: string): AsyncIterable<Buffer>;
  /** Runs a program without a shell. Refuses where the workspace is not trusted, and rejects when cancelled. */
  run(command: readonly string[], options: RunOptions): Promise<FinishedRun>;
  /** Throws a refusal if `path` may not be written. */
  assertWritable(path: string): void;
  /** All or none. Call it under the lock, whose next holder takes back what a killed process left half done. */
  apply(changes: readonly (DiskChange | FileCopy)[]): Promise<void>;
  /** Keeps every other Versona process from writing while `work` runs. */
  withLock<T>(work: () => Promise<T>): Promise<T>;
  /** Undefined without git, outside a repository, or where the workspace is not trusted. */
  git(): Promise<Git | undefined>;
  /** Why `git` last gave nothing, and what to do about it, in whole sentences. */
  whyNoGit(): string;
  now(): Date;
  uuid(): string;
}
