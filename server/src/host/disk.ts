import fs from 'node:fs';
import nodePath from 'node:path';
import { attempt, messageOf, refusal, systemCode } from './errors';
import type { Entry, ReadResult, Stat } from './host';
import { childOf, isWithin, parentOf, selfAndAncestors, toRepoPath } from './repo-path';

const OWNER_MAY_RUN = 0o100;

/** Non-blocking, so that opening a named pipe returns at once. */
const READ_FLAGS = fs.constants.O_RDONLY | fs.constants.O_NONBLOCK;
const CAN_REFUSE_LINKS = 'O_NOFOLLOW' in fs.constants;
const PEEK_BYTES = 64 * 1024;
/** Going up folder by folder is recursive, so a longer path is resolved whole. */
const LONGEST_CLIMBED = 500;
const NEVER_WRITTEN = ['blueprints', '.git'];

/** Reads files under one root, and decides which paths really lie under it. */
export class Disk {
  private readonly realRoot: string;
  /** Real paths of folders, kept for one synchronous stretch of work: resolving them is most of a read. */
  private readonly realFolders = new Map<string, string | undefined>();
  private peeked: Buffer | undefined;

  constructor(root: string) {
    this.realRoot = realPath(root) ?? root;
  }

  stat(path: string): Stat | undefined {
    const stats = this.statInside(path);
    if (!stats?.isFile() && !stats?.isDirectory()) return undefined;
    const isExecutable = stats.isFile() && (stats.mode & OWNER_MAY_RUN) !== 0;
    return {
      kind: stats.isFile() ? 'file' : 'folder',
      size: stats.size,
      stamp: stampOf(stats),
      isExecutable,
    };
  }

  list(folder: string): Entry[] {
    const real = this.realFolder(folder);
    if (real === undefined) return [];
    const entries: Entry[] = [];
    for (const entry of attempt(() => fs.readdirSync(real, { withFileTypes: true })) ?? []) {
      const { name } = entry;
      if (entry.isFile() || (entry.isSymbolicLink() && this.stat(childOf(folder, name))?.kind === 'file')) {
        entries.push({ name, kind: 'file' });
      } else if (entry.isDirectory()) {
        this.remember(childOf(folder, name), real + nodePath.sep + name);
        entries.push({ name, kind: 'folder' });
      }
    }
    return entries;
  }

  read(path: string, maxBytes: number): ReadResult {
    let descriptor: number | undefined;
    try {
      descriptor = this.open(path);
      if (descriptor === undefined) return { status: 'missing' };
      const stats = fs.fstatSync(descriptor);
      if (!stats.isFile()) return { status: 'missing' };
      if (stats.size > maxBytes) return { status: 'too-large', stamp: stampOf(stats) };
      const buffer = Buffer.allocUnsafe(stats.size);
      const length = fs.readSync(descriptor, buffer, 0, stats.size, 0);
      const bytes = length === buffer.length ? buffer : buffer.subarray(0, length);
      return { status: 'read', bytes, stamp: stampOf(stats) };
    } catch (error) {
      const code = systemCode(error);
      if (code === 'ENOENT' || code === 'ENOTDIR' || code === 'EISDIR') return { status: 'missing' };
      return { status: 'unreadable', reason: code ?? messageOf(error) };
    } finally {
      if (descriptor !== undefined) fs.closeSync(descriptor);
    }
  }

  /** It need not ask what kind of file this is: reading a folder or a pipe at a position fails. */
  peek(path: string): Uint8Array | undefined {
    let descriptor: number | undefined;
    try {
      descriptor = this.open(path);
      if (descriptor === undefined) return undefined;
      const buffer = (this.peeked ??= Buffer.allocUnsafe(PEEK_BYTES));
      const length = fs.readSync(descriptor, buffer, 0, PEEK_BYTES, 0);
      // Some systems read nothing from a pipe instead.
      return length > 0 && length < PEEK_BYTES ? buffer.subarray(0, length) : undefined;
    } catch {
      return undefined;
    } finally {
      if (descriptor !== undefined) fs.closeSync(descriptor);
    }
  }

  /** Opens a file inside the root for reading. The caller closes it. */
  open(path: string): number | undefined {
    const unresolved = this.inRealFolder(path);
    if (unresolved === undefined) return undefined;
    try {
      if (CAN_REFUSE_LINKS) return fs.openSync(unresolved, READ_FLAGS | fs.constants.O_NOFOLLOW);
    } catch (error) {
      if (systemCode(error) !== 'ELOOP') throw error;
    }
    const real = this.resolve(unresolved);
    return real === undefined ? undefined : fs.openSync(real, READ_FLAGS);
  }

  /** Where a write to `path` would really land. Throws a refusal if that is not ours to change. */
  writablePath(path: string): string {
    const real = toRepoPath(path) === path && path !== '' ? this.landingPlace(path) : undefined;
    if (real === undefined) {
      throw refusal('outside-repository', `${path} leads outside the repository, so it was not written.`);
    }
    const landed = nodePath.relative(this.realRoot, real).replaceAll(nodePath.sep, '/').toLowerCase();
    const guarded = NEVER_WRITTEN.find((folder) => isWithin(landed, folder));
    if (guarded) throw refusal('protected-path', `Versona never writes under ${guarded}/ (${path}).`);
    return real;
  }

  private landingPlace(path: string): string | undefined {
    for (const existing of selfAndAncestors(path)) {
      const absolute = nodePath.join(this.realRoot, existing);
      if (!attempt(() => fs.lstatSync(absolute, { throwIfNoEntry: false }))) continue;
      const real = this.resolve(absolute);
      return real && nodePath.join(real, path.slice(existing.length));
    }
    return undefined;
  }

  private statInside(path: string): fs.Stats | undefined {
    const unresolved = this.inRealFolder(path);
    if (unresolved === undefined) return undefined;
    const stats = attempt(() => fs.lstatSync(unresolved, { throwIfNoEntry: false }));
    if (!stats?.isSymbolicLink()) return stats;
    const real = this.resolve(unresolved);
    return real === undefined ? undefined : attempt(() => fs.statSync(real));
  }

  /** The absolute path with every link resolved but the last part's. */
  private inRealFolder(path: string): string | undefined {
    const name = path.slice(path.lastIndexOf('/') + 1);
    if (name === '..' || name.includes(nodePath.sep)) return undefined;
    const folder = this.realFolder(parentOf(path));
    return folder && folder + nodePath.sep + name;
  }

  private realFolder(folder: string): string | undefined {
    if (folder === '') return this.realRoot;
    const known = this.realFolders.get(folder);
    if (known !== undefined || this.realFolders.has(folder)) return known;
    const real = this.plainFolder(folder) ?? this.resolve(nodePath.join(this.realRoot, folder));
    this.remember(folder, real);
    return real;
  }

  private remember(folder: string, real: string | undefined): void {
    if (this.realFolders.size === 0) queueMicrotask(() => this.realFolders.clear());
    this.realFolders.set(folder, real);
  }

  /** A folder that is no link lies where its parent does, which takes one look, and not one for each part of its path. */
  private plainFolder(folder: string): string | undefined {
    const unresolved = folder.length > LONGEST_CLIMBED ? undefined : this.inRealFolder(folder);
    const stats = unresolved && attempt(() => fs.lstatSync(unresolved, { throwIfNoEntry: false }));
    return stats && stats.isDirectory() ? unresolved : undefined;
  }

  private resolve(absolute: string): string | undefined {
    const real = realPath(absolute);
    if (real === undefined) return undefined;
    const relative = nodePath.relative(this.realRoot, real);
    return relative.split(nodePath.sep)[0] === '..' || nodePath.isAbsolute(relative) ? undefined : real;
  }
}

function stampOf(stats: fs.Stats): string {
  return `${stats.ino}:${stats.size}:${stats.ctimeMs}`;
}

function realPath(path: string): string | undefined {
  // Many paths are only tried, and an exception costs more than a look.
  return fs.existsSync(path) ? attempt(() => fs.realpathSync.native(path)) : undefined;
}
