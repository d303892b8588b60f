import nodePath from 'node:path';
import { refusal } from '../../host/errors';
import { toRepoPath } from '../../host/repo-path';
import type { Context } from '../operation';

export interface NamedFile {
  readonly absolute: string;
  /** Undefined outside the repository. */
  readonly path?: string;
}

/** A bundle is meant to travel, so people may name one anywhere. An agent stays inside the repository. */
export function namedFile({ workspace, folder, copiesFromOutside }: Context, typed: string): NamedFile {
  const { root } = workspace.host;
  const absolute = nodePath.resolve(root, folder, typed);
  const path = toRepoPath(nodePath.relative(root, absolute));
  if (path !== undefined || copiesFromOutside) return { absolute, path };
  throw refusal(
    'outside-repository',
    `${JSON.stringify(typed)} lies outside the repository. Name a file inside it.`,
  );
}
