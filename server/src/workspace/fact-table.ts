import type { Fact, FactType, Filing } from '../artifacts/fact';
import { type Few, fewOf, listOf, NONE, withAnother } from '../artifacts/few';
import { compareText } from '../host/repo-path';
import { detached } from '../text/detached';
import { roughSpanOf } from '../text/field';
import { SortedWords } from '../text/sorted-words';
import type { Dependencies } from './dependencies';
import type { FileTable } from './file-table';
import { groupBy } from './group-by';

/** Past this many changes at once, sorting the keys afresh is quicker than moving them along. */
const FEW_CHANGES = 32;
/** Bounds the memory that the list of changes takes. */
const MOST_REMEMBERED = 1000;

/** All facts of one type. Whatever order they arrived in, they come out ordered by path. */
export class FactTable<F extends Fact> {
  /** Built when first asked for: many types are never looked up by key in a single run. */
  private byKey: Map<string, Few<F>> | undefined;
  /** The lists of several facts that have been put in order. */
  private readonly inOrder = new Set<Few<F> | undefined>();
  private sortedKeys: SortedWords | undefined;
  private ordered: F[] | undefined;

  /** Readers depend on no more than they asked, so most edits leave those who only ask "is it there?" alone. */
  private readonly spaces = { facts: {}, presence: {}, keys: {}, all: {} };

  constructor(
    private readonly filing: Filing<F>,
    private readonly files: FileTable,
    private readonly dependencies: Dependencies,
  ) {}

  get type(): FactType<F> {
    return this.filing.type;
  }

  get(key: string): readonly F[] {
    this.dependencies.read(this.spaces.facts, key);
    const facts = this.keyed.get(key);
    if (Array.isArray(facts) && !this.inOrder.has(facts)) this.putInOrder(facts);
    return listOf(facts);
  }

  has(key: string): boolean {
    this.dependencies.read(this.spaces.presence, key);
    return this.keyed.has(key);
  }

  keys(): SortedWords {
    this.dependencies.read(this.spaces.keys);
    return (this.sortedKeys ??= new SortedWords(this.keyed.keys()));
  }

  all(): readonly F[] {
    this.dependencies.read(this.spaces.all);
    return (this.ordered ??= [...this.files.holdersOf(this.type)]
      .sort(compareText)
      .flatMap((path) => this.files.get(path)?.of(this.type) ?? []));
  }

  replace(old: readonly F[], facts: readonly F[]): void {
    this.ordered = undefined;
    this.dependencies.changed(this.spaces.all);
    if (this.byKey) this.rekey(this.byKey, old, facts);
  }

  /** Most are in order already, and `sort` takes long to set up. */
  private putInOrder(facts: F[]): void {
    const isEarly = (fact: F, at: number): boolean =>
      at > 0 && comparePlaces(fact, facts[at - 1] ?? fact) < 0;
    this.dependencies.untracked(() => facts.some(isEarly) && facts.sort(comparePlaces));
    this.inOrder.add(facts);
  }

  private rekey(byKey: Map<string, Few<F>>, old: readonly F[], facts: readonly F[]): void {
    const keysOf = (fact: F): readonly string[] => this.filing.keysOf(fact);
    const [gone, added] = [new Set(old), groupBy(facts, keysOf)];
    const stays = (fact: F): boolean => !gone.has(fact);
    const cameOrWent: string[] = [];
    new Set([...old.flatMap(keysOf), ...added.keys()]).forEach((written) => {
      const key = detached(written);
      const before = byKey.get(key);
      const after = fewOf(
        listOf(before)
          .filter(stays)
          .concat(added.get(key) ?? NONE),
      );
      if (after) byKey.set(key, after);
      else byKey.delete(key);
      if (!before || !after) cameOrWent.push(key);
      this.inOrder.delete(before);
      this.dependencies.changed(this.spaces.facts, key);
    });
    if (cameOrWent.length > 0) this.toggle(cameOrWent);
  }

  private toggle(keys: readonly string[]): void {
    const changes = this.sortedKeys?.changes.length ?? 0;
    if (keys.length > FEW_CHANGES || changes > MOST_REMEMBERED) this.sortedKeys = undefined;
    for (const key of keys) {
      this.sortedKeys?.toggle(key);
      this.dependencies.changed(this.spaces.presence, key);
    }
    this.dependencies.changed(this.spaces.keys);
  }

  private get keyed(): Map<string, Few<F>> {
    return (this.byKey ??= this.fileAll());
  }

  private fileAll(): Map<string, Few<F>> {
    const byKey = new Map<string, Few<F>>();
    this.files.forEach((facts) => facts.has(this.type) && this.insert(byKey, facts.of(this.type)));
    return byKey;
  }

  private insert(byKey: Map<string, Few<F>>, facts: readonly F[]): void {
    for (let index = 0, fact; (fact = facts[index]); index++) {
      const keys = this.filing.keysOf(fact);
      for (let at = 0, key; (key = keys[at]) !== undefined; at++) {
        const others = byKey.get(key);
        const all = withAnother(others, fact);
        if (all !== others) byKey.set(key, all);
      }
    }
  }
}

function comparePlaces(a: Fact, b: Fact): number {
  return compareText(a.at.file.path, b.at.file.path) || roughSpanOf(a.at).start - roughSpanOf(b.at).start;
}
