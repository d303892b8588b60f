import type { Fact, FactType, FileFacts } from '../artifacts/fact';
import type { Dependencies } from './dependencies';
import { FactTable } from './fact-table';

/** The facts of every artifact, joined by key and replaced one file at a time. Every read is tracked. */
export class FactIndex {
  private readonly files = new Map<string, FileFacts>();
  private readonly tables = new Map<FactType, FactTable<Fact>>();

  constructor(private readonly dependencies: Dependencies) {}

  get<F extends Fact>(type: FactType<F>, key: string): readonly F[] {
    return this.table(type).get(key);
  }

  has(type: FactType, key: string): boolean {
    return this.table(type).has(key);
  }

  keys(type: FactType): string[] {
    return this.table(type).keys();
  }

  all<F extends Fact>(type: FactType<F>): readonly F[] {
    return this.table(type).all();
  }

  ofFile(path: string): FileFacts | undefined {
    this.dependencies.read(this, path);
    return this.files.get(path);
  }

  /** Untracked, and in no order. */
  get paths(): Iterable<string> {
    return this.files.keys();
  }

  replace(path: string, facts: FileFacts | undefined): void {
    const old = this.files.get(path);
    if (facts) this.files.set(path, facts);
    else this.files.delete(path);
    for (const type of old?.types ?? []) if (!facts?.of(type).length) this.table(type).replace(path, []);
    for (const type of facts?.types ?? []) this.table(type).replace(path, facts?.of(type) ?? []);
    this.dependencies.changed(this, path);
  }

  private table<F extends Fact>(type: FactType<F>): FactTable<F> {
    let table = this.tables.get(type);
    if (!table) this.tables.set(type, (table = new FactTable<Fact>(type, this.dependencies)));
    return table as unknown as FactTable<F>;
  }
}
