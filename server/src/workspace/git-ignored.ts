import type { Git } from '../host/host';
import { nameOf } from '../host/repo-path';
import { GIT_STATE } from './changed-paths';
import type { Lookup } from './lookups';

/** Whether git ignores a path, which need not exist. False without git. */
export const gitIgnored: Lookup<boolean> = {
  fallback: false,
  isOutdated: (path, changes) =>
    changes.touches(GIT_STATE) ||
    changes.some((changed) => nameOf(changed) === '.gitignore') ||
    changes.covers(path),
  async load(paths, host) {
    const git = await host.git();
    return new Map((git ? await ignoredAmong(git, paths) : []).map((path) => [path, true]));
  },
};

async function ignoredAmong(git: Git, paths: readonly string[]): Promise<string[]> {
  // `./` keeps a name from being read as pathspec magic. What is missing may be a folder, which `name/` patterns need.
  const spellings = (path: string): string[] => [`./${path}`, `./${path}/`];
  try {
    const input = paths.flatMap(spellings).join('\0');
    const output = await git.run(['check-ignore', '--stdin', '-z'], { input, allowedStatuses: [1] });
    const ignored = new Set(output.split('\0'));
    return paths.filter((path) => spellings(path).some((spelling) => ignored.has(spelling)));
  } catch {
    // One path in a submodule, or beyond a link, fails the whole call.
    if (paths.length <= 1) return [];
    const half = paths.length >> 1;
    return [
      ...(await ignoredAmong(git, paths.slice(0, half))),
      ...(await ignoredAmong(git, paths.slice(half))),
    ];
  }
}
