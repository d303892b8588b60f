import type { Fact, FactList, FactType, FileFacts, KeySet } from '../artifacts/fact';
import type { Dependencies } from './dependencies';
import { FactTable } from './fact-table';
import { KeyCounts } from './key-counts';

/** The facts of every artifact, joined by key and replaced one file at a time. Every read is tracked. */
export class FactIndex {
  private readonly files = new Map<string, FileFacts>();
  /** The files that have facts of each type. */
  private readonly holders = new Map<FactType, Map<string, FileFacts>>();
  private readonly tables = new Map<FactType, FactTable<Fact>>();
  private readonly sets = new Map<KeySet, KeyCounts>();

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

  set(set: KeySet): Pick<KeyCounts, 'has' | 'keys'> {
    let counts = this.sets.get(set);
    if (!counts) {
      const facts = Array.from(this.holdersOf(set.type).values(), (file) => file.of(set.type));
      this.sets.set(set, (counts = new KeyCounts(set, facts, this.dependencies)));
    }
    return counts;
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
      this.tables.get(type)?.replace(before, after);
      for (const [set, counts] of this.sets) if (set.type === type) counts.replace(before, after);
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

  private table<F extends Fact>(type: FactType<F>): FactTable<F> {
    let table = this.tables.get(type);
    if (!table)
      this.tables.set(type, (table = new FactTable<Fact>(type, this.holdersOf(type), this.dependencies)));
    return table as unknown as FactTable<F>;
  }
}

function listsOnlyIn(facts: FileFacts | undefined, others: FileFacts | undefined): readonly FactList[] {
  const shared = new Set(others?.lists);
  return facts?.lists.filter((list) => !shared.has(list)) ?? [];
}
