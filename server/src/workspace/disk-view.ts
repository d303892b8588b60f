import type { Host } from '../host/host';
import { childOf, compareText } from '../host/repo-path';
import { detached } from '../text/detached';
import type { ChangedPaths } from './changed-paths';
import type { Dependencies } from './dependencies';

type Kind = 'file' | 'folder' | 'missing';

/** What exists anywhere in the repository, for rules: answers are remembered, and reads are tracked. */
export class DiskView {
  private readonly kinds = new Map<string, Kind>();
  private readonly listings = new Map<string, readonly string[]>();

  constructor(
    private readonly host: Host,
    private readonly dependencies: Dependencies,
    /** Most paths that artifacts name are other artifacts, which need no second look. */
    private readonly wasRead: (path: string) => boolean,
  ) {}

  exists(path: string): boolean {
    return this.kindOf(path) !== 'missing';
  }

  kindOf(path: string): Kind {
    this.dependencies.read(this.kinds, path);
    if (!this.dependencies.isPrecise && this.wasRead(path)) return 'file';
    let kind = this.kinds.get(path);
    if (!kind) {
      kind = this.wasRead(path) ? 'file' : (this.host.stat(path)?.kind ?? 'missing');
      this.kinds.set(detached(path), kind);
    }
    return kind;
  }

  /** Every file under a folder, at any depth, in order. */
  filesUnder(folder: string): readonly string[] {
    this.dependencies.read(this.listings, folder);
    let files = this.listings.get(folder);
    if (!files) this.listings.set(folder, (files = this.walk(folder).sort(compareText)));
    return files;
  }

  update(changes: ChangedPaths): void {
    for (const [path, kind] of this.kinds) {
      if (!changes.touches(path) || kind === (this.host.stat(path)?.kind ?? 'missing')) continue;
      this.kinds.delete(path);
      this.dependencies.changed(this.kinds, path);
    }
    for (const folder of this.listings.keys()) {
      if (!changes.touches(folder)) continue;
      this.listings.delete(folder);
      this.dependencies.changed(this.listings, folder);
    }
  }

  private walk(folder: string): string[] {
    return this.host.list(folder).flatMap(({ name, kind }) => {
      const path = childOf(folder, name);
      return kind === 'file' ? path : this.walk(path);
    });
  }
}
