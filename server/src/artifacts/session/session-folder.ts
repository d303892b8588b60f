import type { Home } from '../artifact-class';

/** The first is the default; the second is the alias that a team may use in its place. */
export const SESSION_ROOTS = ['forge-logs/versona', 'forge/versona-sessions'] as const;
const SESSION_FOLDER = new RegExp(`^(?:${SESSION_ROOTS.join('|')})/[^/]+/[^/]+`);

/** `ROOT/<actor>/<session>/` followed by what `inside` matches, under both roots. */
export function inSessionFolders(inside: RegExp): Home[] {
  const pattern = new RegExp(`^[^/]+/[^/]+/(?:${inside.source})$`, inside.flags);
  return SESSION_ROOTS.map((path) => ({ path, pattern }));
}

/** The session folder that holds `path`, or is it. */
export function sessionFolderOf(path: string): string | undefined {
  return SESSION_FOLDER.exec(path)?.[0];
}
