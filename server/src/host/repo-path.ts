/** Repository paths are relative to the root and use `/`. The root itself is the empty string. */
import { posix } from 'node:path';

const NEEDS_RESOLVING = /^[./]|\/(?:[./]|$)|[\\:\0]/;

/** Resolves `path` against the folder `base`. Gives undefined if it is absolute or leaves the repository. */
export function toRepoPath(path: string, base = ''): string | undefined {
  if (!NEEDS_RESOLVING.test(path) && !NEEDS_RESOLVING.test(base))
    return path === '' ? base : childOf(base, path);
  const slashed = path.replaceAll('\\', '/');
  if (slashed.startsWith('/') || /^[a-z]:/i.test(slashed) || slashed.includes('\0')) return undefined;
  const joined = posix.join(base, slashed).replace(/\/$/, '');
  if (joined === '..' || joined.startsWith('../')) return undefined;
  return joined === '.' ? '' : joined;
}

export function isUrl(target: string): boolean {
  // Two letters at least, so that a Windows drive is not a scheme.
  return /^[a-z][a-z\d+.-]+:/i.test(target);
}

export function isWithin(path: string, folder: string): boolean {
  return folder === '' || path === folder || (path.startsWith(folder) && path[folder.length] === '/');
}

export function parentOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** `join` makes one string, where `+` would make a pair that is slower to look up. */
export function childOf(folder: string, name: string): string {
  return folder === '' ? name : [folder, name].join('/');
}

/** The path itself, then each folder above it, ending with the root. */
export function* selfAndAncestors(path: string): Generator<string> {
  for (let current = path; current !== ''; current = parentOf(current)) yield current;
  yield '';
}

/** Orders by code unit, so that results do not depend on the machine's locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
