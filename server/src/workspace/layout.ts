import picomatch from 'picomatch';
import type { ArtifactClass, Home } from '../artifacts/artifact-class';
import { SETTINGS_PATHS, type Settings } from '../artifacts/config/settings';
import type { Host } from '../host/host';
import { childOf, isWithin } from '../host/repo-path';

/** The methodology's submodule is full of templates and sample ids. */
const NEVER_READ = /^blueprints(\/|$)|(^|\/)(\.git|node_modules)(\/|$)/;

/** The first two parts of a path. */
const AREA = /^[^/]*(?:\/[^/]*)?/;

type ClassHome = Home & { readonly artifactClass: ArtifactClass };

/** Knows which files are artifacts, and of which class. */
export class Layout {
  private readonly homes: readonly ClassHome[];
  private readonly homesByArea = new Map<string, readonly ClassHome[]>();
  private readonly isIgnored: (path: string) => boolean;

  constructor(classes: readonly ArtifactClass[], settings: Settings) {
    const isOn = ({ keeper }: ArtifactClass): boolean =>
      !keeper || settings.versona.neighbours?.[keeper.tool] !== false;
    this.homes = classes
      .filter(isOn)
      .flatMap((artifactClass) => artifactClass.homes(settings).map((home) => ({ ...home, artifactClass })));
    // A glob that names a folder covers what is in it, as in .gitignore.
    const globs = (settings.versona.ignore ?? [])
      .filter(Boolean)
      .flatMap((glob) => [glob, `${glob.replace(/\/$/, '')}/**`]);
    this.isIgnored = globs.length > 0 ? picomatch(globs, { dot: true }) : () => false;
  }

  classOf(path: string): ArtifactClass | undefined {
    const home = homeOf(path, this.homesNear(path));
    const isExcluded = NEVER_READ.test(path) || (this.isIgnored(path) && !SETTINGS_PATHS.includes(path));
    return isExcluded ? undefined : home?.artifactClass;
  }

  /** Every file at or under `scope` that lies in the home of a wanted class, artifact or not, in order. */
  filesUnder(host: Host, scope: string, isWanted: (artifactClass: ArtifactClass) => boolean): string[] {
    const starts = new Map<string, number>();
    for (const { path, depth = Infinity, artifactClass } of this.homes) {
      const start = isWithin(path, scope) ? path : isWithin(scope, path) ? scope : undefined;
      if (start !== undefined && isWanted(artifactClass))
        starts.set(start, Math.max(depth, starts.get(start) ?? 0));
    }
    const whole = [...starts].flatMap(([start, depth]) => (depth === Infinity ? start : []));
    const files: string[] = [];
    const visit = (path: string, kind: 'file' | 'folder' | undefined, depth: number): void => {
      if (kind === 'file') files.push(path);
      else if (kind === 'folder' && depth > 0 && !NEVER_READ.test(path)) {
        host.list(path).forEach((entry) => visit(childOf(path, entry.name), entry.kind, depth - 1));
      }
    };
    for (const [start, depth] of starts) {
      if (!whole.some((other) => other !== start && isWithin(start, other)))
        visit(start, host.stat(start)?.kind, depth);
    }
    // Homes overlap, so a file may have been met twice.
    return files.sort().filter((path, index) => path !== files[index + 1]);
  }

  private homesNear(path: string): readonly ClassHome[] {
    const area = AREA.exec(path)?.[0] ?? '';
    let homes = this.homesByArea.get(area);
    if (!homes) {
      homes = this.homes.filter((home) => isWithin(area, home.path) || isWithin(home.path, area));
      this.homesByArea.set(area, homes);
    }
    return homes;
  }
}

/** Most homes near a path share one folder, so what lies below that is worked out once. */
function homeOf(path: string, homes: readonly ClassHome[]): ClassHome | undefined {
  let folder: string | undefined;
  let below: string | undefined;
  for (let index = 0, home; (home = homes[index]); index++) {
    if (home.path !== folder) {
      folder = home.path;
      below = isWithin(path, folder) ? path.slice(folder.length + 1) : undefined;
    }
    if (home.pattern ? below !== undefined && home.pattern.test(below) : path === folder) return home;
  }
  return undefined;
}
