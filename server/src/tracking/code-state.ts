/** What the working tree holds now, in the terms of a piece of evidence's record. */
import type { Git, Host } from '../host/host';
import { GIT_STATE } from '../workspace/changed-paths';
import type { Lookup } from '../workspace/lookups';

/** The words that stand in a record for a hash. The last two match nothing. */
const ABSENT = 'absent';
export const UNREADABLE = 'unreadable';
export const CHANGED_DURING_RUN = 'changed-during-run';

/** A file's hash, whatever its line ends. For a submodule, the commit that it is pinned to. */
export async function contentOf(host: Host, path: string): Promise<string> {
  const kind = host.stat(path)?.kind;
  if (kind === undefined) return ABSENT;
  if (kind === 'file') return (await host.hashFile(path, '\n')) ?? (await host.hashFile(path)) ?? UNREADABLE;
  const pinned = await (await host.git())?.run(['ls-files', '--stage', '-z', '--', `:(literal)${path}`]);
  const [entry = ''] = pinned?.split('\0', 1) ?? [];
  return entry.startsWith('160000 ') && entry.endsWith(`\t${path}`)
    ? `commit:${entry.split(' ')[1] ?? ''}`
    : ABSENT;
}

export const currentContent: Lookup<string> = {
  fallback: UNREADABLE,
  isOutdated: (path, changes) => changes.touches(path) || changes.touches(GIT_STATE),
  async load(paths, host) {
    const contents = new Map<string, string>();
    for (const path of paths) contents.set(path, await contentOf(host, path));
    return contents;
  },
};

/** By commit, the files that differ from it. A rebase or a shallow clone may have left the commit behind. */
export const changedSince: Lookup<ReadonlySet<string> | 'unknown-commit'> = {
  fallback: 'unknown-commit',
  isOutdated: (_commit, changes) => !changes.isEmpty,
  async load(commits, host) {
    const answers = new Map<string, ReadonlySet<string>>();
    const git = await host.git();
    if (!git) return answers;
    const untracked = await untrackedFiles(git);
    for (const commit of commits) {
      const changed = await differingFiles(git, commit).catch(() => undefined);
      if (changed) answers.set(commit, new Set([...changed, ...untracked]));
    }
    return answers;
  },
};

/** The tracked files under the root that differ from a commit, or within a range. */
export function differingFiles(git: Git, revision: string): Promise<string[]> {
  return pathsFrom(git, ['diff', '--name-only', '-z', '--relative', '--no-renames', revision, '--']);
}

export function untrackedFiles(git: Git): Promise<string[]> {
  return pathsFrom(git, ['ls-files', '-z', '--others', '--exclude-standard']);
}

export async function pathsFrom(git: Git, args: readonly string[]): Promise<string[]> {
  // A name that ends in a slash is another repository.
  return (await git.run(args)).split('\0').filter((path) => path !== '' && !path.endsWith('/'));
}
