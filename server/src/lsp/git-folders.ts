import nodePath from 'node:path';
import type { Root } from './root';

/** Real, absolute paths. In a worktree or a submodule, git's own folders lie outside the root. */
export interface GitFolders {
  readonly workTree: string;
  /** Holds HEAD, the index and COMMIT_EDITMSG. */
  readonly own: string;
  /** Holds the branches. */
  readonly common: string;
}

/** Undefined where git does not run. */
export async function gitFoldersOf({ host }: Root): Promise<GitFolders | undefined> {
  const git = await host.git();
  const output = await git
    ?.run(['rev-parse', '--show-toplevel', '--absolute-git-dir', '--git-common-dir'])
    .catch(() => undefined);
  const [workTree, own, common] =
    output?.split(/\r?\n/, 3).map((path) => nodePath.resolve(host.root, path)) ?? [];
  return workTree && own && common ? { workTree, own, common } : undefined;
}
