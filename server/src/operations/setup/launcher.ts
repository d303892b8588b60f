import { parseJson } from '../../text/json';
import { ignoreProblems } from '../../text/problem';
import type { Workspace } from '../../workspace/workspace';

/** Started through node, as the shims in node_modules/.bin differ between systems. */
export const LOCAL_CLI = 'node_modules/versona/dist/cli.js';

/** By package.json rather than node_modules, so that every clone generates the same files. */
export function isDependency({ documents }: Workspace): boolean {
  const file = documents.read('package.json')?.file;
  const manifest = file && parseJson(file, ignoreProblems).root;
  return ['dependencies', 'devDependencies'].some(
    (key) => manifest?.get(key).get('versona').text !== undefined,
  );
}

/** The program and first arguments that start Versona from the root. */
export function launcherOf(workspace: Workspace): readonly [string, ...string[]] {
  return isDependency(workspace) ? ['node', LOCAL_CLI] : ['versona'];
}
