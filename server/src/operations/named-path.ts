import nodePath from 'node:path';
import { refusal } from '../host/errors';
import { toRepoPath } from '../host/repo-path';
import type { Context } from './operation';

/** What a typed path may mean, most likely first: from the user's folder, from the root, then from `bases`. */
export function candidatePaths(
  { workspace, folder }: Context,
  typed: string,
  bases: readonly string[] = [],
): string[] {
  const paths = nodePath.isAbsolute(typed)
    ? [toRepoPath(nodePath.relative(workspace.host.root, typed))]
    : [folder, '', ...bases].map((base) => toRepoPath(typed, base));
  return paths.filter((path) => path !== undefined);
}

/** The repository path for a path that the user typed, absolute or not. Undefined if it lies outside. */
export function resolveTypedPath({ workspace, folder }: Context, typed: string): string | undefined {
  return nodePath.isAbsolute(typed)
    ? toRepoPath(nodePath.relative(workspace.host.root, typed))
    : toRepoPath(typed, folder);
}

/** As `existingPath`, where a web address will also do. */
export function existingPathOrUrl(context: Context, typed: string, bases: readonly string[] = []): string {
  return /^https?:\/\/[^\s<>]+$/i.test(typed) ? typed : existingPath(context, typed, bases);
}

/** The repository path of a file or folder that the user named. Refuses one that is missing or outside. */
export function existingPath(context: Context, typed: string, bases: readonly string[] = []): string {
  const candidates = candidatePaths(context, typed, bases);
  const found = candidates.find((path) => path !== '' && context.workspace.host.stat(path));
  if (found !== undefined) return found;
  const shown = JSON.stringify(typed);
  throw candidatePaths(context, typed).length === 0
    ? refusal('outside-repository', `${shown} lies outside the repository. Copy it in, and name the copy.`)
    : refusal(
        'broken-path',
        `There is no ${shown} inside the repository. Correct the path, or create the file first.`,
      );
}
