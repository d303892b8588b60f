import { appended } from '../artifacts/few';
import { detached } from '../text/detached';

/** A computation whose result is kept until something that it read changes. */
export abstract class Dependent {
  /** The sets of readers that it is in. */
  sources: Set<Dependent>[] | undefined;
  /** In place of those, where dependencies are not precise. */
  readsFiles = false;

  abstract onStale(): void;
}

/** A dependent that only calls back. */
export class Watcher extends Dependent {
  constructor(readonly onStale: () => void) {
    super();
  }
}

/**
 * Records what each computation reads, so that a change reruns only those that it can affect. What is
 * read is named by a key within a space, and any object can be a space.
 */
export class Dependencies {
  private readonly spaces = new Map<object, Map<string, Set<Dependent>>>();
  private readonly readersOfFiles: Dependent[] = [];
  private running: Dependent | undefined;

  /** A run that checks once has no use for precision: without it, any change to a file makes everything stale. */
  constructor(readonly isPrecise: boolean) {}

  track<T>(dependent: Dependent, compute: () => T): T {
    this.forget(dependent);
    return this.runAs(dependent, compute);
  }

  trackEach<D extends Dependent>(dependents: readonly D[], compute: (dependent: D) => void): void {
    dependents.forEach((dependent) => this.forget(dependent));
    this.resumeEach(dependents, compute);
  }

  /** Adds to what each has read so far. */
  resumeEach<D extends Dependent>(
    dependents: readonly D[],
    compute: (dependent: D, index: number) => void,
  ): void {
    this.untracked(() =>
      dependents.forEach((dependent, index) => compute((this.running = dependent), index)),
    );
  }

  untracked<T>(compute: () => T): T {
    return this.runAs(undefined, compute);
  }

  read(space: object, key = ''): void {
    if (this.isPrecise) this.readExactly(space, key);
    else if (this.running && !this.running.readsFiles) {
      this.running.readsFiles = true;
      this.readersOfFiles.push(this.running);
    }
  }

  changed(space: object, key = ''): void {
    if (this.isPrecise) this.changedExactly(space, key);
    else if (this.readersOfFiles.length > 0)
      this.makeStale(this.readersOfFiles.splice(0).filter(({ readsFiles }) => readsFiles));
  }

  /** For what changes even within one check: the answers to lookups, and the values derived from them. */
  readExactly(space: object, key = ''): void {
    if (!this.running) return;
    const readers = this.readersOf(space, key);
    if (readers.has(this.running)) return;
    readers.add(this.running);
    this.running.sources = appended(this.running.sources ?? [], readers);
  }

  changedExactly(space: object, key = ''): void {
    const keys = this.spaces.get(space);
    const readers = keys?.get(key);
    if (!readers) return;
    keys?.delete(key);
    this.makeStale([...readers]);
  }

  forget(dependent: Dependent): void {
    dependent.sources?.forEach((readers) => readers.delete(dependent));
    dependent.sources = undefined;
    dependent.readsFiles = false;
  }

  private makeStale(dependents: readonly Dependent[]): void {
    for (const dependent of dependents) {
      this.forget(dependent);
      dependent.onStale();
    }
  }

  private runAs<T>(dependent: Dependent | undefined, compute: () => T): T {
    const outer = this.running;
    this.running = dependent;
    try {
      return compute();
    } finally {
      this.running = outer;
    }
  }

  private readersOf(space: object, key: string): Set<Dependent> {
    let keys = this.spaces.get(space);
    if (!keys) this.spaces.set(space, (keys = new Map<string, Set<Dependent>>()));
    let readers = keys.get(key);
    if (!readers) keys.set(detached(key), (readers = new Set()));
    return readers;
  }
}
