import { selfAndAncestors } from '../host/repo-path';
import type { Lookup } from './lookups';
import type { Workspace } from './workspace';

/** Git leaves an empty folder for a submodule that is not checked out, and makes no other. */
const isAbsentSubmodule: Lookup<boolean> = {
  fallback: false,
  isOutdated: (folder, changes) => changes.touches(folder),
  load: (folders, host) =>
    Promise.resolve(new Map(folders.map((folder) => [folder, host.list(folder).length === 0]))),
};

/** Whether a missing path may only need `git submodule update`. Undefined while that is being found out. */
export function inAbsentSubmodule({ disk, lookups }: Workspace, path: string): boolean | undefined {
  if (!disk.exists('.gitmodules')) return false;
  const folder = [...selfAndAncestors(path)].find((ancestor) => disk.exists(ancestor));
  return folder ? lookups.ask(isAbsentSubmodule, folder) : false;
}
