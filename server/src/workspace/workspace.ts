import { artifactClasses } from '../artifacts';
import type { ArtifactClass } from '../artifacts/artifact-class';
import { fallbackClasses } from '../artifacts/audit';
import { readSettings, SETUP_PATHS, type Settings } from '../artifacts/config/settings';
import type { FileFacts } from '../artifacts/fact';
import { hasShapeOf, readArtifact } from '../artifacts/read-artifact';
import { readPassages } from '../artifacts/read-passages';
import type { Host } from '../host/host';
import { isWithin } from '../host/repo-path';
import { limits } from '../text/limits';
import { TextFile } from '../text/text-file';
import { dayFormatter } from '../text/time';
import { ChangedPaths } from './changed-paths';
import { Dependencies } from './dependencies';
import { Derived } from './derived';
import { DiskView } from './disk-view';
import { type Document, Documents, faulty } from './documents';
import { FactIndex } from './fact-index';
import { Layout } from './layout';
import { Lookups } from './lookups';

type Indexed = Document & { readonly isStreamed?: boolean };

const FILES_PER_TURN = 16;
const PASSAGE_LENGTH = 4096;
/** A file of fewer passages is read whole about as quickly. */
const FEWEST_PASSAGES = 4;

export interface WorkspaceOptions {
  /** `plan` leaves out sessions, ledgers and evidence, for commands that must start quickly. `ids` skims the plan. */
  readonly reads?: 'ids' | 'plan' | 'everything';
  /** Whether it will be kept up to date, which makes precise dependencies worth their cost. */
  readonly isLongLived?: boolean;
  /** About how much of a large file it then reads again after an edit. */
  readonly passageLength?: number;
}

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
  private readonly indexed = new Map<string, Indexed>();
  private readonly derived: Derived<Workspace>;
  private readonly listeners = new Set<(path: string) => void>();
  private setup: { readonly settings: Settings; readonly layout: Layout; readonly fingerprint: string };
  private day: string;

  constructor(
    readonly host: Host,
    private options: WorkspaceOptions = {},
  ) {
    this.dependencies = new Dependencies(options.isLongLived ?? false);
    this.derived = new Derived<Workspace>(this, this.dependencies);
    this.documents = new Documents(host, options.isLongLived ?? false);
    this.facts = new FactIndex(this.dependencies);
    this.disk = new DiskView(host, this.dependencies, (path) => this.indexed.get(path)?.stamp !== undefined);
    this.lookups = new Lookups(host, this.dependencies);
    this.setup = this.readSetup();
    this.day = this.currentDay();
    this.reindex(['']);
  }

  /** A change of settings reads every file again, so that this needs no tracking of its own. */
  get settings(): Settings {
    return this.setup.settings;
  }

  /** In the configured time zone, else the machine's. */
  get today(): string {
    this.dependencies.read(this, 'today');
    return this.day;
  }

  /** A streamed file has none here, as it has no text to work with. */
  classOf(path: string): ArtifactClass | undefined {
    const artifactClass = this.setup.layout.classOf(path);
    return artifactClass?.isStreamed ? undefined : artifactClass;
  }

  /** The text that an artifact's facts were read from. */
  file(path: string): TextFile | undefined {
    const document = this.facts.ofFile(path) && this.indexed.get(path);
    return document?.isStreamed ? undefined : document?.file;
  }

  /** The same, unless the text is an editor's and not the disk's. */
  savedFile(path: string): TextFile | undefined {
    const file = this.file(path);
    return this.indexed.get(path)?.stamp === undefined ? undefined : file;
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

  /** The same, for each key by itself. It must rest on facts alone. */
  deriveFor<T>(compute: (workspace: Workspace, key: string) => T, key: string): T {
    return this.derived.getFor(compute, key);
  }

  /** Calls `listener` with the path of each artifact that is read again, added or removed. */
  onArtifactChange(listener: (path: string) => void): void {
    this.listeners.add(listener);
  }

  /** Follows changes on disk to these files or folders, and the date. The root stands for everything. */
  update(paths: readonly string[] = ['']): void {
    const changes = new ChangedPaths(paths);
    for (const path of this.documents.unsavedPaths) if (changes.covers(path)) this.documents.noticeSave(path);
    this.disk.update(changes);
    this.lookups.update(changes);
    this.follow(paths, changes);
  }

  /** Reads what `reads: 'plan'` left out, a few files at a time, so that git's output is taken in meanwhile. */
  async readTheRest(): Promise<void> {
    if (this.options.reads !== 'plan') return;
    this.options = { ...this.options, reads: 'everything' };
    for (const [number, path] of this.artifactsUnder('').entries()) {
      if (!this.isCurrent(path)) this.index(path, this.readWithinLimit(path));
      if (number % FILES_PER_TURN === 0) await new Promise((resolve) => setImmediate(resolve));
    }
  }

  /** Follows an editor's buffer. Undefined says that it was closed. */
  setBuffer(path: string, text: string | undefined): void {
    this.documents.setBuffer(path, text);
    this.follow([path], new ChangedPaths([path]));
  }

  private follow(paths: readonly string[], changes: ChangedPaths): void {
    const setup = SETUP_PATHS.some((path) => changes.covers(path)) ? this.readSetup() : this.setup;
    if (setup.fingerprint === this.setup.fingerprint) this.reindex(paths);
    else {
      this.setup = setup;
      this.derived.clear();
      for (const path of [...this.indexed.keys()]) this.index(path, undefined);
      this.reindex(['']);
    }
    if (this.day !== this.currentDay()) {
      this.day = this.currentDay();
      this.dependencies.changed(this, 'today');
    }
    this.derived.settle();
  }

  private reindex(scopes: readonly string[]): void {
    const present = new Set(scopes.flatMap((scope) => this.artifactsUnder(scope)));
    const folders = new ChangedPaths(scopes.filter((scope) => !present.has(scope)));
    if (!folders.isEmpty) {
      for (const path of this.indexed.keys())
        if (!present.has(path) && folders.covers(path)) this.index(path, undefined);
    }
    for (const path of present) if (!this.isCurrent(path)) this.index(path, this.readWithinLimit(path));
  }

  private artifactsUnder(scope: string): string[] {
    const { reads = 'everything' } = this.options;
    const isWanted = (artifactClass: ArtifactClass | undefined): boolean =>
      artifactClass !== undefined && (reads === 'everything' || artifactClass.holdsPlan === true);
    const unsaved = this.documents.unsavedPaths.filter((path) => isWithin(path, scope));
    const files = [...this.setup.layout.filesUnder(this.host, scope, isWanted), ...unsaved];
    return files.filter((path) => isWanted(this.setup.layout.classOf(path)));
  }

  private isCurrent(path: string): boolean {
    const known = this.indexed.get(path);
    if (!known) return false;
    return known.isStreamed ? known.stamp === this.host.stat(path)?.stamp : this.documents.isCurrent(known);
  }

  /** The first file past the limit carries the finding, and the rest are left out. */
  private readWithinLimit(path: string): Document | undefined {
    const others = this.indexed.size - (this.indexed.has(path) ? 1 : 0);
    if (others < limits.artifactFiles) return this.read(path);
    if (others > limits.artifactFiles) return undefined;
    const message = `There are over ${limits.artifactFiles} artifact files, so this and later ones were not read. List old ones under ignore.`;
    return this.indexed.has(path) && !this.indexed.get(path)?.fault
      ? this.read(path)
      : faulty(path, 'limit-exceeded', message);
  }

  private read(path: string): Indexed | undefined {
    if (!this.setup.layout.classOf(path)?.isStreamed) return this.documents.read(path);
    const stat = this.host.stat(path);
    return stat && { file: new TextFile(path, ''), stamp: stat.stamp, isStreamed: true };
  }

  private index(path: string, document: Document | undefined): void {
    const artifactClass = document && this.setup.layout.classOf(path);
    if (artifactClass) this.indexed.set(path, document);
    else if (!this.indexed.delete(path)) return;
    this.facts.replace(path, artifactClass && this.factsOf(document, artifactClass));
    for (const listener of this.listeners) listener(path);
  }

  private factsOf({ file, fault }: Document, artifactClass: ArtifactClass): FileFacts | undefined {
    if (!hasShapeOf(artifactClass, file, fault)) return undefined;
    return (
      this.passagesOf(file, artifactClass) ??
      readArtifact(file, artifactClass, this.settings, fault, this.options.reads === 'ids')
    );
  }

  private passagesOf(file: TextFile, artifactClass: ArtifactClass): FileFacts | undefined {
    const { isLongLived, passageLength: length = PASSAGE_LENGTH } = this.options;
    const { division } = artifactClass;
    if (!isLongLived || !division || file.text.length < FEWEST_PASSAGES * length) return undefined;
    const { facts, settings } = this;
    const { path } = file;
    // Whoever asks where something is depends on all of the file.
    const onLocate = (): void => void facts.ofFile(path);
    return readPassages(file, facts.ofFile(path), { artifactClass, division, settings, length, onLocate });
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
