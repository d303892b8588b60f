/** Finds the files to read in what the user named, or in Cursor's own storage. */
import fs from 'node:fs';
import nodePath from 'node:path';
import { messageOf, systemCode } from '../errors';
import { compareText } from '../repo-path';
import { type Skip, UnusableSource } from './chat';
import { headOf } from './files';
import type { Pace } from './pace';

export interface Source {
  /** Absolute. */
  readonly path: string;
  /** What people are shown. */
  readonly label: string;
  /** `supplied` by the user, Cursor's `own` storage, or read only as an `index` of which chat had which folder. */
  readonly use: 'supplied' | 'own' | 'index';
  /** The folder that no link may lead out of. */
  readonly within?: string;
}

/** They are read with the file beside them, or hold nothing. */
const COMPANION =
  /-(?:wal|shm|journal)$|\.lock$|^(?:workspace|meta)\.json$|^\.(?!cursor$|config$)|^(?:__MACOSX|node_modules|README\.md)$/;
const DATABASE = 'state.vscdb';

export class SourceFinder {
  readonly files: Source[] = [];
  readonly skips: Skip[] = [];

  constructor(
    private readonly scratch: string,
    private readonly pace: Pace,
  ) {}

  /** A source that does not exist has no files. */
  async add(source: Source, isInArchive = false): Promise<void> {
    try {
      this.pace.status = `Looking at ${source.label}…`;
      await this.pace.pause();
      if (fs.lstatSync(source.path, { throwIfNoEntry: false })) await this.visit(source, isInArchive);
    } catch (error) {
      this.pace.signal?.throwIfAborted();
      this.skips.push({ source: source.label, reason: reasonFor(error) });
    }
  }

  private async visit(source: Source, isInArchive: boolean): Promise<void> {
    const path = fs.realpathSync.native(source.path);
    if (source.within !== undefined && !isInside(path, fs.realpathSync.native(source.within)))
      throw new UnusableSource('it is a link that leads outside. Name its target as the source');
    const stats = fs.statSync(path);
    if (stats.isDirectory()) {
      for (const name of namesToRead(path)) {
        const child = { ...source, path: nodePath.join(path, name), label: `${source.label}/${name}` };
        const isLinkedFolder = fs.lstatSync(child.path).isSymbolicLink() && isFolder(child.path);
        if (!isLinkedFolder) await this.add({ ...child, within: source.within ?? path }, isInArchive);
        else
          this.skips.push({
            source: child.label,
            reason: 'it is a linked folder. Name its target as the source',
          });
      }
    } else if (!stats.isFile()) throw new UnusableSource('it is not a file');
    else if (!/\.zip$/i.test(path) && headOf(path, 4).toString('latin1') !== 'PK\x03\x04')
      this.files.push({ ...source, path });
    else if (isInArchive)
      throw new UnusableSource('it is an archive inside an archive. Unpack the outer one');
    else await this.addArchive({ ...source, path });
  }

  private async addArchive(archive: Source): Promise<void> {
    const folder = fs.mkdtempSync(nodePath.join(this.scratch, 'zip-'));
    const { unpack } = await import('./zip');
    await unpack(archive.path, folder, this.pace, (entry, reason) =>
      this.skips.push({ source: `${archive.label}/${entry}`, reason }),
    );
    await this.add({ ...archive, path: folder, within: folder }, true);
  }
}

/** Cursor's folders also hold settings and other extensions' data, with secrets of their own. */
function namesToRead(folder: string): string[] {
  const names = fs.readdirSync(folder).sort(compareText);
  const only = (...wanted: string[]): string[] => names.filter((name) => wanted.includes(name));
  const [parent, own] = folder.split(nodePath.sep).slice(-2);
  if (own === 'globalStorage' || parent === 'workspaceStorage') return only(DATABASE);
  if (own === '.cursor') return only('chats', 'projects');
  if (own === 'User' && names.includes('globalStorage')) return only('globalStorage', 'workspaceStorage');
  if (parent === 'projects' && nodePath.basename(nodePath.join(folder, '../..')) === '.cursor')
    return only('agent-transcripts');
  return names.filter((name) => !COMPANION.test(name));
}

/** The global database does not always say which folder a chat had. The workspaces' databases beside it do. */
export function indexBeside({ path }: Source): Source[] {
  if (nodePath.basename(nodePath.dirname(path)) !== 'globalStorage') return [];
  return [{ path: nodePath.join(path, '../../workspaceStorage'), label: 'workspaceStorage', use: 'index' }];
}

export function reasonFor(error: unknown): string {
  if (error instanceof UnusableSource) return error.message;
  const cause = systemCode(error) ?? messageOf(error);
  if (cause.includes('malformed'))
    return 'the database is truncated or damaged. Copy it again, with Cursor closed';
  return cause.includes('central directory')
    ? 'it is not a whole ZIP archive'
    : `it cannot be read (${cause})`;
}

function isFolder(path: string): boolean {
  return fs.existsSync(path) && fs.statSync(path).isDirectory();
}

function isInside(path: string, folder: string): boolean {
  return path === folder || path.startsWith(nodePath.join(folder, nodePath.sep));
}
