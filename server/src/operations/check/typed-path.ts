import { isAbsolute, relative } from 'node:path';
import { toRepoPath } from '../../host/repo-path';
import type { Context } from '../operation';

/** The repository path for a path that the user typed, absolute or not. Undefined if it lies outside. */
export function resolveTypedPath(typed: string, { workspace, folder }: Context): string | undefined {
  return isAbsolute(typed) ? toRepoPath(relative(workspace.host.root, typed)) : toRepoPath(typed, folder);
}
