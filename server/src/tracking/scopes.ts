import { VERSONA_CONFIG_PATH } from '../artifacts/config/versona-config';
import { usageError } from '../host/errors';
import { isWithin, toRepoPath } from '../host/repo-path';
import { excerpt, listOf } from '../text/wording';
import type { Workspace } from '../workspace/workspace';

export function scopeNames(workspace: Workspace): string[] {
  return Object.keys(workspace.settings.versona.scopes ?? {});
}

/** Tells whether a path is in the named scope. A prefix is whole folders: `api` does not hold `api-docs/`. */
export function scopeNamed(workspace: Workspace, name: string): (path: string) => boolean {
  const names = scopeNames(workspace);
  if (!names.includes(name)) {
    const advice =
      names.length > 0 ? `Use ${listOf(names, 'or')}.` : `Name it under scopes in ${VERSONA_CONFIG_PATH}.`;
    throw usageError('unknown-scope', `There is no scope "${excerpt(name)}". ${advice}`);
  }
  const prefixes = (workspace.settings.versona.scopes?.[name] ?? []).flatMap(
    (prefix) => toRepoPath(prefix.replace(/^\/|\/\*\*$/g, '')) ?? [],
  );
  return (path) => prefixes.some((prefix) => isWithin(path, prefix));
}
