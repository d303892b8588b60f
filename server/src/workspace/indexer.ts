import type { ArtifactClass } from '../artifacts/artifact-class';
import type { Settings } from '../artifacts/config/settings';
import type { FileFacts } from '../artifacts/fact';
import { hasShapeOf, readArtifact } from '../artifacts/read-artifact';
import { readPassages } from '../artifacts/read-passages';
import type { Host } from '../host/host';
import { isWithin } from '../host/repo-path';
import { limits } from '../text/limits';
import { TextFile } from '../text/text-file';
import { ChangedPaths } from './changed-paths';
import { type Document, type Documents, faulty } from './documents';
import type { FactIndex } from './fact-index';
import { groupBy } from './group-by';
import type { Layout } from './layout';
import { ALWAYS_FITS } from './memory-cost';

/** A batch is parsed once it holds either. Until then, large files are weighed as if its facts took no memory. */
const FULL_BATCH = { files: 1000, characters: 1_000_000 };
const FILES_PER_TURN = 16;
const PASSAGE_LENGTH = 4096;
/** A file of fewer passages is read whole about as quickly. */
const FEWEST_PASSAGES = 4;

export interface IndexOptions {
  /** `plan` leaves out sessions, ledgers and evidence, for commands that must start quickly. `ids` skims the plan. */
  readonly reads?: 'ids' | 'plan' | 'everything';
  /** Whether it will be kept up to date, which makes precise dependencies worth their cost. */
  readonly isLongLived?: boolean;
  /** About how much of a large file it then reads again after an edit. */
  readonly passageLength?: number;
}

/** What the index is built with, and into. */
interface Surroundings {
  readonly host: Host;
  readonly documents: Documents;
  readonly facts: FactIndex;
  readonly settings: Settings;
  readonly layout: Layout;
}

type Indexed = Document & { readonly isStreamed?: boolean };

/** Reads the artifacts that have changed into the index of facts, and keeps the text that each was read from. */
export class Indexer {
  readonly listeners = new Set<(path: string) => void>();
  private readonly indexed = new Map<string, Indexed>();

  constructor(
    private readonly around: Surroundings,
    private options: IndexOptions,
  ) {}

  documentOf(path: string): Indexed | undefined {
    return this.indexed.get(path);
  }

  /** Brings all that lies at or under these paths up to date. */
  refresh(scopes: readonly string[]): void {
    const present = new Set(scopes.flatMap((scope) => this.artifactsUnder(scope)));
    const folders = new ChangedPaths(scopes.filter((scope) => !present.has(scope)));
    if (!folders.isEmpty) {
      for (const path of this.indexed.keys())
        if (!present.has(path) && folders.covers(path)) this.index(path, undefined);
    }
    this.readOutdated(present);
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

  clear(): void {
    for (const path of [...this.indexed.keys()]) this.index(path, undefined);
  }

  private readOutdated(paths: Iterable<string>): void {
    const batch: Document[] = [];
    let characters = 0;
    for (const path of paths) {
      if (this.isCurrent(path)) continue;
      const document = this.readWithinLimit(path);
      // A large file cannot wait: the next is weighed against the memory that this one's facts leave.
      if (!document || document.file.text.length > ALWAYS_FITS) {
        this.index(path, document);
        continue;
      }
      this.indexed.set(path, document);
      characters += document.file.text.length;
      if (batch.push(document) < FULL_BATCH.files && characters < FULL_BATCH.characters) continue;
      this.parse(batch.splice(0));
      characters = 0;
    }
    this.parse(batch);
  }

  private artifactsUnder(scope: string): string[] {
    const { host, documents, layout } = this.around;
    const { reads = 'everything' } = this.options;
    const isWanted = (artifactClass: ArtifactClass | undefined): boolean =>
      artifactClass !== undefined && (reads === 'everything' || artifactClass.holdsPlan === true);
    const unsaved = documents.unsavedPaths.filter((path) => isWithin(path, scope));
    const files = [...layout.filesUnder(host, scope, isWanted), ...unsaved];
    return files.filter((path) => isWanted(layout.classOf(path)));
  }

  private isCurrent(path: string): boolean {
    const { host, documents } = this.around;
    const known = this.indexed.get(path);
    if (!known) return false;
    return known.isStreamed ? known.stamp === host.stat(path)?.stamp : documents.isCurrent(known);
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
    const { host, documents, layout } = this.around;
    if (!layout.classOf(path)?.isStreamed) return documents.read(path);
    const stat = host.stat(path);
    return stat && { file: new TextFile(path, ''), stamp: stat.stamp, isStreamed: true };
  }

  private index(path: string, document: Document | undefined): void {
    if (document) {
      this.indexed.set(path, document);
      this.parse([document]);
    } else if (this.indexed.delete(path)) this.replaceFacts(path, undefined);
  }

  /** Class by class, and not folder by folder: code that runs again and again stays in the processor's caches. */
  private parse(documents: readonly Document[]): void {
    const { layout } = this.around;
    groupBy(documents, ({ file }) => [layout.classOf(file.path)]).forEach((alike, artifactClass) => {
      for (const document of alike)
        this.replaceFacts(document.file.path, artifactClass && this.factsOf(document, artifactClass));
    });
  }

  private replaceFacts(path: string, facts: FileFacts | undefined): void {
    this.around.facts.replace(path, facts);
    this.listeners.forEach((listener) => listener(path));
  }

  private factsOf({ file, fault }: Document, artifactClass: ArtifactClass): FileFacts | undefined {
    if (!hasShapeOf(artifactClass, file, fault)) return undefined;
    return (
      this.passagesOf(file, artifactClass) ??
      readArtifact(file, artifactClass, this.around.settings, fault, this.options.reads === 'ids')
    );
  }

  private passagesOf(file: TextFile, artifactClass: ArtifactClass): FileFacts | undefined {
    const { isLongLived, passageLength: length = PASSAGE_LENGTH } = this.options;
    const { division } = artifactClass;
    if (!isLongLived || !division || file.text.length < FEWEST_PASSAGES * length) return undefined;
    const { facts, settings } = this.around;
    const { path } = file;
    // Whoever asks where something is depends on all of the file.
    const onLocate = (): void => void facts.ofFile(path);
    return readPassages(file, facts.ofFile(path), { artifactClass, division, settings, length, onLocate });
  }
}
