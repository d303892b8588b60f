import type { Git } from '../host/host';
import { nameOf } from '../host/repo-path';
import { GIT_STATE } from './changed-paths';
import type { Lookup } from './lookups';

/** Few enough for one command line on Windows. */
const PATHS_A_CALL = 64;

/** Whether git ignores a path, which need not exist. False without git. */
export const gitIgnored: Lookup<boolean> = {
  fallback: false,
  isOutdated: (path, changes) =>
    changes.touches(GIT_STATE) ||
    changes.some((changed) => nameOf(changed) === '.gitignore') ||
    changes.covers(path),
  async load(paths, host) {
    const git = await host.git();
    const answers = new Map<string, boolean>();
    for (let start = 0; git && start < paths.length; start += PATHS_A_CALL) {
      for (const path of await ignoredAmong(git, paths.slice(start, start + PATHS_A_CALL)))
        answers.set(path, true);
    }
    return answers;
  },
};

async function ignoredAmong(git: Git, paths: readonly string[]): Promise<string[]> {
  // `./` keeps a name from being read as pathspec magic. What is missing may be a folder, which `name/` patterns need.
  const spellings = (path: string): string[] => [`./${path}`, `./${path}/`];
  try {
    const ignored = new Set((await git.run(['check-ignore', '--', ...paths.flatMap(spellings)])).split('\n'));
    return paths.filter((path) => spellings(path).some((spelling) => ignored.has(spelling)));
  } catch {
    // One path in a submodule, or beyond a link, fails the whole call.
    if (paths.length === 1) return [];
    const half = paths.length >> 1;
    return [
      ...(await ignoredAmong(git, paths.slice(0, half))),
      ...(await ignoredAmong(git, paths.slice(half))),
    ];
  }
}
