import nodePath from 'node:path';
import type { Host } from '../host/host';
import type { FileLocation } from '../protocol';
import type { Located } from '../text/text-file';
import { type Dependent, Watcher } from '../workspace/dependencies';
import { Workspace } from '../workspace/workspace';
import { DiskChanges } from './disk-changes';
import { LinkedCommits } from './linked-commits';
import { SharedChecker } from './shared-checker';
import { Turns } from './turns';
import { pathUnder, uriOf } from './uris';

interface Loaded {
  readonly workspace: Workspace;
  readonly checker: SharedChecker;
  readonly commits: LinkedCommits;
}

/** One repository that the editor has open. Nothing of it is read until someone asks. */
export class Root {
  readonly uri: string;
  readonly name: string;
  /** Whether what the editor shows of it, beyond diagnostics, may be out of date. */
  hasNews = true;
  readonly writes = new Turns();
  readonly diskChanges = new DiskChanges();
  private loaded: Loaded | undefined;
  private readonly shown = new Map<string, Dependent>();

  constructor(
    readonly host: Host,
    readonly isForge: boolean,
  ) {
    this.uri = uriOf(host.root);
    this.name = nodePath.basename(host.root) || host.root;
  }

  get isLoaded(): boolean {
    return this.loaded !== undefined;
  }

  get workspace(): Workspace {
    return this.load().workspace;
  }

  get checker(): SharedChecker {
    return this.load().checker;
  }

  get commits(): LinkedCommits {
    return this.load().commits;
  }

  pathOf(absolutePath: string): string | undefined {
    return pathUnder(this.host.root, absolutePath);
  }

  absolutePathOf(path: string): string {
    return nodePath.join(this.host.root, path);
  }

  uriOf(path: string): string {
    return uriOf(this.absolutePathOf(path));
  }

  locationOf({ file, span }: Located): Required<FileLocation> {
    return { uri: this.uriOf(file.path), range: file.range(span) };
  }

  /** Computes something that the editor will show, and has news once anything that it read changes. */
  show<T>(key: string, compute: () => T): T {
    let dependent = this.shown.get(key);
    if (!dependent) this.shown.set(key, (dependent = new Watcher(() => (this.hasNews = true))));
    return this.workspace.dependencies.track(dependent, compute);
  }

  private load(): Loaded {
    if (!this.loaded) {
      const workspace = new Workspace(this.host, { isLongLived: true });
      workspace.onArtifactChange(() => (this.hasNews = true));
      this.loaded = {
        workspace,
        checker: new SharedChecker(workspace),
        commits: new LinkedCommits(workspace),
      };
    }
    return this.loaded;
  }
}
