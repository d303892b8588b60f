import { dirname } from 'node:path';
import type { Host } from '../host/host';

const FORGE_FOLDERS = ['forge-logs', 'ember-logs'];
const WBS_FOLDER = 'docs/requirements';
/** Many projects have a folder named forge, so only Forge's own names in it count. */
const IN_FORGE_FOLDER = [
  'charge.md',
  'forge.config.yaml',
  'versona.config.yaml',
  'standards-registry.yaml',
  'charge-archive',
  'journal',
  'evidence',
  'waivers',
  'releases',
  'versona-sessions',
];

/** The exact paths that wake the extension. A glob would have the editor search the whole workspace. */
export const FORGE_MARKERS: readonly string[] = [
  ...IN_FORGE_FOLDER.map((name) => `forge/${name}`),
  ...FORGE_FOLDERS,
  ...['md', 'csv', 'json', 'yaml', 'yml'].map((extension) => `${WBS_FOLDER}/WBS.${extension}`),
];

export function isForgeRoot(host: Host): boolean {
  return (
    host.list('forge').some(({ name }) => IN_FORGE_FOLDER.includes(name)) ||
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
