import type { FactType, FileFacts } from '../artifacts/fact';

/** The facts of each file. Nothing here is tracked. */
export class FileTable {
  private readonly files = new Map<string, FileFacts>();
  /** Kept only for the types that have been asked for. */
  private readonly holders = new Map<FactType, Set<string>>();

  get paths(): Iterable<string> {
    return this.files.keys();
  }

  get(path: string): FileFacts | undefined {
    return this.files.get(path);
  }

  set(path: string, facts: FileFacts | undefined): void {
    if (facts) this.files.set(path, facts);
    else this.files.delete(path);
    this.holders.forEach((paths, type) => (facts?.has(type) ? paths.add(path) : paths.delete(path)));
  }

  forEach(visit: (facts: FileFacts) => void): void {
    this.files.forEach(visit);
  }

  /** The files that have facts of a type, in no order. */
  holdersOf(type: FactType): ReadonlySet<string> {
    const known = this.holders.get(type);
    if (known) return known;
    const paths = new Set<string>();
    this.files.forEach((facts, path) => facts.has(type) && paths.add(path));
    this.holders.set(type, paths);
    return paths;
  }
}
