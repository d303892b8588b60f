/** Which folder a chat was held in, and whether that is this repository. */
import nodePath from 'node:path';
import { parse } from 'jsonc-parser';
import { isWithin, nameOf } from '../repo-path';
import { isPlainFile, readText } from './files';
import { fieldsOf, itemsOf, pathOf } from './formats/values';

/** A transcript's folder is known only by the name that Cursor derives from it. */
const SLUG = 'slug:';

export interface Repository {
  /** The root and its other worktrees, as absolute paths. */
  readonly roots: readonly string[];
  /** What a clone is likely to be called on another machine. */
  readonly names: readonly string[];
}

export function slugOf(folder: string): string {
  return folder.replace(/[^a-z\d]+/gi, '-').replace(/^-|-$/g, '');
}

export function isPath(folder: string): boolean {
  return !folder.startsWith(SLUG);
}

/** With `byName`, a folder of the same name counts too: the source may come from a teammate. */
export function isRepository(folder: string, { roots, names }: Repository, byName: boolean): boolean {
  if (!isPath(folder)) {
    const slug = folder.slice(SLUG.length).toLowerCase();
    return (
      roots.some((root) => slugOf(root).toLowerCase() === slug) ||
      (byName && names.some((name) => slug.endsWith(`-${slugOf(name).toLowerCase()}`)))
    );
  }
  const path = comparable(folder);
  return (
    roots.some((root) => isWithin(path, comparable(root))) ||
    (byName && names.some((name) => name.toLowerCase() === nameOf(path).toLowerCase()))
  );
}

/** Windows ignores case, and sees a WSL folder as a share. */
function comparable(folder: string): string {
  const path = folder
    .replaceAll('\\', '/')
    .replace(/^\/\/wsl(?:\$|\.localhost)\/[^/]+/i, '')
    .replace(/^\/mnt\/([a-z])(?=\/)/, '$1:')
    .replace(/\/$/, '')
    .normalize();
  return /^(?:[a-z]:|\/\/)/i.test(path) ? path.toLowerCase() : path;
}

/** What the files around a source say of its folders. `mayReadAnywhere` allows opening a multi-root workspace's file. */
export function foldersAround(path: string, mayReadAnywhere: boolean): string[] {
  const slug = /[\\/]projects[\\/]([^\\/]+)[\\/]agent-transcripts[\\/]/.exec(path)?.[1];
  if (slug !== undefined) return [SLUG + slug];
  const beside = (name: string): Readonly<Record<string, unknown>> =>
    readSettings(nodePath.join(path, '..', name));
  const { folder, workspace } = /\.vscdb/.test(nodePath.basename(path)) ? beside('workspace.json') : {};
  const single = pathOf(nodePath.basename(path) === 'store.db' ? beside('meta.json').cwd : folder);
  const list = pathOf(workspace);
  if (list === undefined) return single === undefined ? [] : [single];
  // Opening a share would reach out to whichever machine the source names.
  const listed = mayReadAnywhere && !list.startsWith('//') ? foldersListedIn(list) : [];
  return listed.length > 0 ? listed : [nodePath.posix.dirname(list), list.replace(/\.code-workspace$/, '')];
}

function foldersListedIn(list: string): string[] {
  if (!/(?:\.code-workspace|\/workspace\.json)$/.test(list)) return [];
  return itemsOf(readSettings(list).folders)
    .flatMap((entry) => pathOf(fieldsOf(entry).path ?? fieldsOf(entry).uri) ?? [])
    .map((path) => (/^(?:[a-z]:)?\//i.test(path) ? path : nodePath.posix.join(list, '..', path)));
}

function readSettings(path: string): Readonly<Record<string, unknown>> {
  try {
    return isPlainFile(path) ? fieldsOf(parse(readText(path))) : {};
  } catch {
    return {};
  }
}
