import { dirname } from 'node:path';
import type { Host } from '../host/host';

const FORGE_FOLDERS = ['forge-logs', 'ember-logs'];
const WBS_FOLDER = 'docs/requirements';
/** Many projects have a folder named forge, so only Forge's own names in it count. */
const IN_FORGE_FOLDER =
  /^(charge\.md|(forge|versona)\.config\.yaml|standards-registry\.yaml|charge-archive|journal|evidence|waivers|releases|versona-sessions)$/;

export function isForgeRoot(host: Host): boolean {
  return (
    host.list('forge').some(({ name }) => IN_FORGE_FOLDER.test(name)) ||
    FORGE_FOLDERS.some((folder) => host.stat(folder)?.kind === 'folder') ||
    host.list(WBS_FOLDER).some(({ name }) => name.startsWith('WBS.'))
  );
}

export interface FoundRoot {
  readonly host: Host;
  /** False for a git repository without Forge files. */
  readonly isForge: boolean;
}

/** Looks in an absolute folder and those above it, no further than the top of its git repository. */
export function findRoot(folder: string, hostAt: (root: string) => Host): FoundRoot | undefined {
  for (let current = folder; ; current = dirname(current)) {
    const host = hostAt(current);
    if (isForgeRoot(host)) return { host, isForge: true };
    if (host.stat('.git')) return { host, isForge: false };
    if (dirname(current) === current) return undefined;
  }
}
