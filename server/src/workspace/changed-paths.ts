import { isWithin, selfAndAncestors } from '../host/repo-path';

/** What a watcher reports when HEAD, a branch or the index moves, wherever git really keeps them. */
export const GIT_STATE = '.git';

/** Up to so many are quicker to go through than to look up by each folder above a path. */
const FEW_PATHS = 8;

/** Files and folders that changed on disk. A folder stands for all under it, as watchers report no more. */
export class ChangedPaths {
  private readonly paths: ReadonlySet<string>;
  private readonly withAncestors: ReadonlySet<string>;

  constructor(paths: Iterable<string>) {
    this.paths = new Set(paths);
    this.withAncestors = new Set([...this.paths].flatMap((path) => [...selfAndAncestors(path)]));
  }

  get isEmpty(): boolean {
    return this.paths.size === 0;
  }

  /** Whether `path` changed, or a folder above it. */
  covers(path: string): boolean {
    if (this.paths.size <= FEW_PATHS) {
      for (const changed of this.paths) if (isWithin(path, changed)) return true;
      return false;
    }
    for (const candidate of selfAndAncestors(path)) if (this.paths.has(candidate)) return true;
    return false;
  }

  /** Whether `path` changed, a folder above it, or something under it. */
  touches(path: string): boolean {
    return this.withAncestors.has(path) || this.covers(path);
  }

  some(predicate: (path: string) => boolean): boolean {
    return [...this.paths].some(predicate);
  }
}
