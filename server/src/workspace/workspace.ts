import { artifactClasses } from '../artifacts';
import type { ArtifactClass } from '../artifacts/artifact-class';
import { fallbackClasses } from '../artifacts/audit';
import { readSettings, SETUP_PATHS, type Settings } from '../artifacts/config/settings';
import { artifactOf } from '../artifacts/read-artifact';
import type { Host } from '../host/host';
import type { TextFile } from '../text/text-file';
import { dayFormatter } from '../text/time';
import { ChangedPaths } from './changed-paths';
import { Dependencies } from './dependencies';
import { Derived } from './derived';
import { DiskView } from './disk-view';
import { Documents } from './documents';
import { FactIndex } from './fact-index';
import { Indexer, type IndexOptions } from './indexer';
import { Layout } from './layout';
import { Lookups } from './lookups';

/**
 * One repository's artifacts, kept equal to a fresh read of them. Rules may use `facts`, `disk`,
 * `lookups`, `settings`, `today`, `file` and `derive`, whose reads are tracked; never `host` or `documents`.
 */
export class Workspace {
  readonly dependencies: Dependencies;
  readonly documents: Documents;
  readonly facts: FactIndex;
  readonly disk: DiskView;
  readonly lookups: Lookups;
  private readonly indexer: Indexer;
  private readonly derived: Derived<Workspace>;
  private setup: { readonly settings: Settings; readonly layout: Layout; readonly fingerprint: string };
  private day: string;

  constructor(
    readonly host: Host,
    options: IndexOptions = {},
  ) {
    this.dependencies = new Dependencies(options.isLongLived ?? false);
    this.derived = new Derived<Workspace>(this, this.dependencies);
    this.documents = new Documents(host, options.isLongLived ?? false);
    this.facts = new FactIndex(this.dependencies);
    this.indexer = new Indexer(this, options);
    this.disk = new DiskView(
      host,
      this.dependencies,
      (path) => this.indexer.documentOf(path)?.stamp !== undefined,
    );
    this.lookups = new Lookups(host, this.dependencies);
    this.setup = this.readSetup();
    this.day = this.currentDay();
    this.indexer.refresh(['']);
    this.documents.endFirstRead();
  }

  /** A change of settings reads every file again, so that this needs no tracking of its own. */
  get settings(): Settings {
    return this.setup.settings;
  }

  get layout(): Layout {
    return this.setup.layout;
  }

  /** In the configured time zone, else the machine's. */
  get today(): string {
    this.dependencies.read(this, 'today');
    return this.day;
  }

  /** A streamed file has none here, as it has no text to work with. */
  classOf(path: string): ArtifactClass | undefined {
    const artifactClass = this.layout.classOf(path);
    return artifactClass?.isStreamed ? undefined : artifactClass;
  }

  /** The text that an artifact's facts were read from. */
  file(path: string): TextFile | undefined {
    return artifactOf(this.facts.ofFile(path))?.file;
  }

  /** The same, unless the text is an editor's and not the disk's. */
  savedFile(path: string): TextFile | undefined {
    const file = this.file(path);
    return this.indexer.documentOf(path)?.stamp === undefined ? undefined : file;
  }

  /** Remembers what `compute` gives until something that it read changes. The function is its own cache key. */
  derive<T>(compute: (workspace: Workspace) => T): T {
    return this.derived.get(compute, false);
  }

  /**
   * The same, for a small value that much depends on and few changes alter. It is computed again at once, and its
   * readers are run again only if it differs. It must be plain data, and ask for no lookup.
   */
  deriveSteady<T>(compute: (workspace: Workspace) => T): T {
    return this.derived.get(compute, true);
  }

  /** As `derive`, for each key by itself. It must rest on facts alone. */
  deriveFor<T>(compute: (workspace: Workspace, key: string) => T, key: string): T {
    return this.derived.get(compute, false, key);
  }

  /** Both steady and for each key by itself. */
  deriveSteadyFor<T>(compute: (workspace: Workspace, key: string) => T, key: string): T {
    return this.derived.get(compute, true, key);
  }

  /** Calls `listener` with the path of each artifact that is read again, added or removed. */
  onArtifactChange(listener: (path: string) => void): void {
    this.indexer.listeners.add(listener);
  }

  /** Follows changes on disk to these files or folders, and the date. The root stands for everything. */
  update(paths: readonly string[] = ['']): void {
    const changes = new ChangedPaths(paths);
    for (const path of this.documents.unsavedPaths) if (changes.covers(path)) this.documents.noticeSave(path);
    this.disk.update(changes);
    this.lookups.update(changes);
    this.follow(paths, changes);
  }

  /** Reads what `reads: 'plan'` left out. */
  readTheRest(): Promise<void> {
    return this.indexer.readTheRest();
  }

  /** Follows an editor's buffer. Undefined says that it was closed. */
  setBuffer(path: string, buffer: TextFile | string | undefined): void {
    this.documents.setBuffer(path, buffer);
    this.follow([path], new ChangedPaths([path]));
  }

  private follow(paths: readonly string[], changes: ChangedPaths): void {
    const setup = SETUP_PATHS.some((path) => changes.covers(path)) ? this.readSetup() : this.setup;
    if (setup.fingerprint === this.setup.fingerprint) this.indexer.refresh(paths);
    else {
      this.setup = setup;
      this.derived.clear();
      this.indexer.clear();
      this.indexer.refresh(['']);
    }
    if (this.day !== this.currentDay()) {
      this.day = this.currentDay();
      this.dependencies.changed(this, 'today');
    }
    this.derived.settle();
  }

  private readSetup(): Workspace['setup'] {
    const files = new Map(SETUP_PATHS.map((path) => [path, this.documents.read(path)?.file]));
    const settings = readSettings((path) => files.get(path));
    return {
      settings,
      layout: new Layout([...artifactClasses, ...fallbackClasses], settings),
      fingerprint: JSON.stringify(settings),
    };
  }

  private currentDay(): string {
    return dayFormatter(this.settings.versona.cadence?.timezone)(this.host.now());
  }
}
