import type { Fact, FactList, FactType, FileFacts, Filing } from '../artifacts/fact';
import type { SortedWords } from '../text/sorted-words';
import type { Dependencies } from './dependencies';
import { FactTable } from './fact-table';
import { FileTable } from './file-table';

/** Facts are looked up by their type's own key, or by a filing. */
type Way<F extends Fact = Fact> = FactType<F> | Filing<F>;

/** The facts of every artifact, joined by key and replaced one file at a time. Every read is tracked. */
export class FactIndex {
  private readonly files = new FileTable();
  private readonly tables = new Map<Way, FactTable<Fact>>();

  constructor(private readonly dependencies: Dependencies) {}

  get<F extends Fact>(way: Way<F>, key: string): readonly F[] {
    return this.table(way).get(key);
  }

  has(way: Way, key: string): boolean {
    return this.table(way).has(key);
  }

  keys(way: Way): readonly string[] {
    return this.changingKeys(way).words;
  }

  /** The same, with those that came and went. After many changes it is another object. */
  changingKeys(way: Way): SortedWords {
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
    return this.files.paths;
  }

  replace(path: string, facts: FileFacts | undefined): void {
    // Until somebody has asked for a type, there is nothing to keep up.
    const old = this.tables.size > 0 ? this.files.get(path) : undefined;
    this.files.set(path, facts);
    if (this.tables.size > 0) this.follow(listsOnlyIn(old, facts), listsOnlyIn(facts, old));
    this.dependencies.changed(this, path);
  }

  private follow(gone: readonly FactList[], added: readonly FactList[]): void {
    const types = new Set([...gone, ...added].flatMap((list) => list.types));
    for (const table of this.tables.values()) {
      const factsIn = (list: FactList): readonly Fact[] => list.of(table.type);
      if (types.has(table.type)) table.replace(gone.flatMap(factsIn), added.flatMap(factsIn));
    }
  }

  private table<F extends Fact>(way: Way<F>): FactTable<F> {
    let table = this.tables.get(way);
    if (!table)
      this.tables.set(way, (table = new FactTable<Fact>(filingOf(way), this.files, this.dependencies)));
    return table as unknown as FactTable<F>;
  }
}

function filingOf<F extends Fact>(way: Way<F>): Filing<F> {
  return 'type' in way ? way : { type: way, keysOf: (fact) => [way.keyOf(fact)] };
}

function listsOnlyIn(facts: FileFacts | undefined, others: FileFacts | undefined): readonly FactList[] {
  const shared = new Set(others?.lists);
  return facts?.lists.filter((list) => !shared.has(list)) ?? [];
}
