import type { Fact, FactList, FactType, FileFacts, Filing } from '../artifacts/fact';
import type { Dependencies } from './dependencies';
import { FactTable } from './fact-table';

/** Facts are looked up by their type's own key, or by a filing. */
type Way<F extends Fact = Fact> = FactType<F> | Filing<F>;

/** The facts of every artifact, joined by key and replaced one file at a time. Every read is tracked. */
export class FactIndex {
  private readonly files = new Map<string, FileFacts>();
  /** The files that have facts of each type. */
  private readonly holders = new Map<FactType, Map<string, FileFacts>>();
  private readonly tables = new Map<Way, FactTable<Fact>>();

  constructor(private readonly dependencies: Dependencies) {}

  get<F extends Fact>(way: Way<F>, key: string): readonly F[] {
    return this.table(way).get(key);
  }

  has(way: Way, key: string): boolean {
    return this.table(way).has(key);
  }

  keys(way: Way): readonly string[] {
    return this.table(way).keys();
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
    // Until somebody has asked for a type, there is nothing to keep up.
    if (this.holders.size > 0) this.follow(path, old, facts);
    this.dependencies.changed(this, path);
  }

  private follow(path: string, old: FileFacts | undefined, facts: FileFacts | undefined): void {
    const [gone, added] = [listsOnlyIn(old, facts), listsOnlyIn(facts, old)];
    for (const [type, holders] of this.holders) {
      if (facts?.has(type)) holders.set(path, facts);
      else if (!holders.delete(path)) continue;
      const before = gone.flatMap((list) => list.of(type));
      const after = added.flatMap((list) => list.of(type));
      if (before.length + after.length === 0) continue;
      for (const table of this.tables.values()) if (table.type === type) table.replace(before, after);
    }
  }

  private holdersOf(type: FactType): Map<string, FileFacts> {
    const known = this.holders.get(type);
    if (known) return known;
    const holders = new Map<string, FileFacts>();
    this.files.forEach((facts, path) => facts.has(type) && holders.set(path, facts));
    this.holders.set(type, holders);
    return holders;
  }

  private table<F extends Fact>(way: Way<F>): FactTable<F> {
    let table = this.tables.get(way);
    if (!table) {
      const filed: Filing<F> = 'type' in way ? way : { type: way, keysOf: (fact) => [way.keyOf(fact)] };
      this.tables.set(
        way,
        (table = new FactTable<Fact>(filed, this.holdersOf(filed.type), this.dependencies)),
      );
    }
    return table as unknown as FactTable<F>;
  }
}

function listsOnlyIn(facts: FileFacts | undefined, others: FileFacts | undefined): readonly FactList[] {
  const shared = new Set(others?.lists);
  return facts?.lists.filter((list) => !shared.has(list)) ?? [];
}
