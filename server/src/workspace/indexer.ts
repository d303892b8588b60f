import type { ArtifactClass } from '../artifacts/artifact-class';
import type { Settings } from '../artifacts/config/settings';
import type { FileFacts } from '../artifacts/fact';
import { hasShapeOf, readArtifact } from '../artifacts/read-artifact';
import { readPassages } from '../artifacts/read-passages';
import type { Host } from '../host/host';
import { isWithin } from '../host/repo-path';
import { limits } from '../text/limits';
import { TextFile } from '../text/text-file';
import { Batch } from './batch';
import { ChangedPaths } from './changed-paths';
import { type Document, type Documents, faulty } from './documents';
import type { FactIndex } from './fact-index';
import type { Layout } from './layout';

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
    const files = scopes.flatMap((scope) => this.filesUnder(scope));
    if (this.indexed.size === 0) {
      this.readOutdated(files);
      return;
    }
    const present = new Set(files);
    // Even what is a file now may have been a folder.
    const folders = new ChangedPaths(
      scopes.filter((scope) => !present.has(scope) || !this.indexed.has(scope)),
    );
    if (!folders.isEmpty) {
      for (const path of this.indexed.keys())
        if (!present.has(path) && folders.covers(path)) this.remove(path);
    }
    this.readOutdated([...present]);
  }

  /** Reads what `reads: 'plan'` left out, a few files at a time, so that git's output is taken in meanwhile. */
  async readTheRest(): Promise<void> {
    if (this.options.reads !== 'plan') return;
    this.options = { ...this.options, reads: 'everything' };
    const files = this.filesUnder('');
    for (let from = 0; from < files.length; from += FILES_PER_TURN) {
      this.readOutdated(files.slice(from, from + FILES_PER_TURN));
      await new Promise((resolve) => setImmediate(resolve));
    }
  }

  clear(): void {
    for (const path of [...this.indexed.keys()]) this.remove(path);
  }

  private readOutdated(paths: readonly string[]): void {
    const batch = new Batch((document, artifactClass) => this.parse(document, artifactClass));
    paths.forEach((path) => {
      const known = this.indexed.get(path);
      if (known && this.isCurrent(known)) return;
      const artifactClass = this.around.layout.classOf(path);
      if (!artifactClass || !this.isWanted(artifactClass)) return;
      const document = this.readWithinLimit(path, artifactClass, known);
      if (document) {
        this.indexed.set(path, document);
        batch.add(document, artifactClass);
      } else this.remove(path);
    });
    batch.flush();
  }

  private filesUnder(scope: string): string[] {
    const { host, documents, layout } = this.around;
    const saved = layout.filesUnder(host, scope, (artifactClass) => this.isWanted(artifactClass));
    const unsaved = documents.unsavedPaths.filter((path) => isWithin(path, scope));
    return unsaved.length > 0 ? [...new Set([...saved, ...unsaved])] : saved;
  }

  private isWanted({ holdsPlan = false }: ArtifactClass): boolean {
    return holdsPlan || (this.options.reads ?? 'everything') === 'everything';
  }

  private isCurrent(known: Indexed): boolean {
    const { host, documents } = this.around;
    return known.isStreamed ? known.stamp === host.stat(known.file.path)?.stamp : documents.isCurrent(known);
  }

  /** The first file past the limit carries the finding, and the rest are left out. */
  private readWithinLimit(path: string, artifactClass: ArtifactClass, known?: Indexed): Indexed | undefined {
    const others = this.indexed.size - (known ? 1 : 0);
    if (others < limits.artifactFiles) return this.read(path, artifactClass);
    if (others > limits.artifactFiles) return undefined;
    const message = `There are over ${limits.artifactFiles} artifact files, so this and later ones were not read. List old ones under ignore.`;
    return known && !known.fault ? this.read(path, artifactClass) : faulty(path, 'limit-exceeded', message);
  }

  private read(path: string, { isStreamed }: ArtifactClass): Indexed | undefined {
    const { host, documents } = this.around;
    if (!isStreamed) return documents.read(path);
    const stat = host.stat(path);
    return stat && { file: new TextFile(path, ''), stamp: stat.stamp, isStreamed };
  }

  private parse(document: Document, artifactClass: ArtifactClass): void {
    this.replaceFacts(document.file.path, this.factsOf(document, artifactClass));
  }

  private remove(path: string): void {
    if (this.indexed.delete(path)) this.replaceFacts(path, undefined);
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
