import nodePath from 'node:path';
import type { Host } from '../host/host';
import type { FileLocation } from '../protocol';
import type { Located } from '../text/text-file';
import { Dependent } from '../workspace/dependencies';
import { Workspace } from '../workspace/workspace';
import { SharedChecker } from './shared-checker';
import { pathUnder, uriOf } from './uris';

/** One repository that the editor has open. Nothing of it is read until someone asks. */
export class Root {
  readonly uri: string;
  readonly name: string;
  /** Whether what the editor shows of it, beyond diagnostics, may be out of date. */
  hasNews = true;
  private loaded: { readonly workspace: Workspace; readonly checker: SharedChecker } | undefined;
  private readonly shown = new Map<string, Dependent>();
  private lastWrite: Promise<unknown> = Promise.resolve();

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
    if (!dependent) this.shown.set(key, (dependent = new Dependent(() => (this.hasNews = true))));
    return this.workspace.dependencies.track(dependent, compute);
  }

  /** Runs `write` once those before it have ended, however they ended. */
  inTurn<T>(write: () => Promise<T>): Promise<T> {
    const result = this.lastWrite.then(write);
    this.lastWrite = result.catch(() => undefined);
    return result;
  }

  private load(): NonNullable<Root['loaded']> {
    if (!this.loaded) {
      const workspace = new Workspace(this.host, { isLongLived: true });
      workspace.onArtifactChange(() => (this.hasNews = true));
      this.loaded = { workspace, checker: new SharedChecker(workspace) };
    }
    return this.loaded;
  }
}
