import picomatch from 'picomatch';
import type { ArtifactClass, Home } from '../artifacts/artifact-class';
import { SETTINGS_PATHS, type Settings } from '../artifacts/config/settings';
import type { Host } from '../host/host';
import { childOf, compareText, isWithin } from '../host/repo-path';

/** The methodology's submodule is full of templates and sample ids. */
const NEVER_READ = /^blueprints(\/|$)|(^|\/)(\.git|node_modules)(\/|$)/;

/** Knows which files are artifacts, and of which class. */
export class Layout {
  private readonly homes: readonly (Home & { readonly artifactClass: ArtifactClass })[];
  private readonly isIgnored: (path: string) => boolean;

  constructor(classes: readonly ArtifactClass[], settings: Settings) {
    this.homes = classes.flatMap((artifactClass) =>
      artifactClass.homes(settings).map((home) => ({ ...home, artifactClass })),
    );
    // A glob that names a folder covers what is in it, as in .gitignore.
    const globs = (settings.versona.ignore ?? [])
      .filter(Boolean)
      .flatMap((glob) => [glob, `${glob.replace(/\/$/, '')}/**`]);
    this.isIgnored = globs.length > 0 ? picomatch(globs, { dot: true }) : () => false;
  }

  classOf(path: string): ArtifactClass | undefined {
    const home = this.homes.find((candidate) =>
      candidate.pattern
        ? isWithin(path, candidate.path) && candidate.pattern.test(path.slice(candidate.path.length + 1))
        : path === candidate.path,
    );
    const isExcluded = NEVER_READ.test(path) || (this.isIgnored(path) && !SETTINGS_PATHS.includes(path));
    return isExcluded ? undefined : home?.artifactClass;
  }

  /** Every file at or under `scope` that lies in the home of a wanted class, artifact or not, in order. */
  filesUnder(host: Host, scope: string, isWanted: (artifactClass: ArtifactClass) => boolean): string[] {
    const starts = this.homes
      .filter((home) => isWanted(home.artifactClass))
      .flatMap((home) => (isWithin(home.path, scope) ? home.path : isWithin(scope, home.path) ? scope : []));
    const outermost = [...new Set(starts)].filter(
      (start) => !starts.some((other) => other !== start && isWithin(start, other)),
    );
    const files: string[] = [];
    const visit = (path: string, kind: 'file' | 'folder' | undefined): void => {
      if (kind === 'file') files.push(path);
      else if (kind === 'folder' && !NEVER_READ.test(path)) {
        for (const entry of host.list(path)) visit(childOf(path, entry.name), entry.kind);
      }
    };
    for (const start of outermost) visit(start, host.stat(start)?.kind);
    return files.sort(compareText);
  }
}
