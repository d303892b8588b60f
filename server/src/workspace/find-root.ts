import { dirname } from 'node:path';
import { readSettings } from '../artifacts/config/settings';
import { neighbourPlans } from '../artifacts/neighbours';
import { hasShapeOf } from '../artifacts/read-artifact';
import type { Host } from '../host/host';
import { Documents } from './documents';
import { Layout } from './layout';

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

/** Other tools share these files' names, so one of them must have the shape as well. */
function holdsNeighbourPlans(host: Host): boolean {
  const documents = new Documents(host);
  const layout = new Layout(
    neighbourPlans,
    readSettings((path) => documents.read(path)?.file),
  );
  return layout
    .filesUnder(host, '', () => true)
    .some((path) => {
      const artifactClass = layout.classOf(path);
      const document = artifactClass && documents.read(path);
      return (
        document !== undefined &&
        artifactClass !== undefined &&
        hasShapeOf(artifactClass, document.file, document.fault)
      );
    });
}

export interface FoundRoot {
  readonly host: Host;
  /** False for a git repository with neither Forge files nor another tool's plans. */
  readonly isForge: boolean;
}

/** Looks in an absolute folder and those above it, no further than the top of its git repository. */
export function findRoot(folder: string, hostAt: (root: string) => Host): FoundRoot | undefined {
  const passed: Host[] = [];
  for (let current = folder; ; current = dirname(current)) {
    const host = hostAt(current);
    if (isForgeRoot(host)) return { host, isForge: true };
    passed.push(host);
    const isTop = host.stat('.git') !== undefined;
    if (!isTop && dirname(current) !== current) continue;
    // In a repository the outermost counts, or docs/ would be a root for the sake of docs/planning/.
    const neighbour = (isTop ? passed.toReversed() : passed).find(holdsNeighbourPlans);
    if (neighbour) return { host: neighbour, isForge: true };
    return isTop ? { host, isForge: false } : undefined;
  }
}
