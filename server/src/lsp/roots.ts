import nodePath from 'node:path';
import type { Host } from '../host/host';
import { findRoot, type FoundRoot } from '../workspace/find-root';
import { Root } from './root';
import { absolutePathOf, isSamePath, pathUnder } from './uris';

export interface Place {
  readonly root: Root;
  readonly path: string;
}

/** The repositories behind the editor's folders. Folders of one repository share a root. */
export class Roots {
  private folders: readonly string[] = [];
  /** Roots that no folder leads to, found from a file that was opened. */
  private adopted: readonly string[] = [];
  private current: readonly Root[] = [];

  constructor(private readonly hostAt: (root: string) => Host) {}

  get all(): readonly Root[] {
    return this.current;
  }

  /** Those with Forge files. The server says nothing of the others. */
  get forge(): Root[] {
    return this.current.filter((root) => root.isForge);
  }

  changeFolders(added: readonly string[], removed: readonly string[] = []): void {
    const gone = removed.map(absolutePathOf);
    const kept = this.folders.filter((folder) => !gone.includes(folder));
    this.folders = [...kept, ...added.flatMap((uri) => absolutePathOf(uri) ?? [])];
    if (removed.length > 0) this.adopted = this.adopted.filter((root) => this.isInFolder(root));
  }

  /** Serves clients that name no folder, and a folder that holds Forge repositories further down. */
  adoptRootOf(folder: string): void {
    const isCovered = this.forge.some((root) => root.pathOf(folder) !== undefined);
    if (isCovered || (this.folders.length > 0 && !this.isInFolder(folder))) return;
    const found = findRoot(folder, this.hostAt);
    if (found?.isForge && !this.adopted.includes(found.host.root)) {
      this.adopted = [...this.adopted, found.host.root];
    }
  }

  /** Looks for the roots again, as Forge files come and go. Says whether they changed. */
  discover(): boolean {
    const before = this.current;
    const roots: Root[] = [];
    for (const folder of [...this.folders, ...this.adopted]) {
      const found: FoundRoot = findRoot(folder, this.hostAt) ?? { host: this.hostAt(folder), isForge: false };
      const isIt = (root: Root): boolean =>
        isSamePath(root.host.root, found.host.root) && root.isForge === found.isForge;
      if (!roots.some(isIt)) roots.push(before.find(isIt) ?? new Root(found.host, found.isForge));
    }
    this.current = roots;
    return roots.length !== before.length || roots.some((root, index) => root !== before[index]);
  }

  /** Every root that holds a file, the innermost first. */
  placesOf(uri: string): Place[] {
    const absolute = absolutePathOf(uri);
    if (absolute === undefined) return [];
    return this.current
      .flatMap((root) => {
        const path = root.pathOf(absolute);
        return path === undefined ? [] : { root, path };
      })
      .sort((a, b) => a.path.length - b.path.length);
  }

  isInFolder(absolutePath: string): boolean {
    return this.folders.some((folder) => pathUnder(folder, nodePath.resolve(absolutePath)) !== undefined);
  }
}
