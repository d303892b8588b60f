import type { Fact, FactType, Filing } from '../artifacts/fact';
import { type Few, listOf, withAnother } from '../artifacts/few';
import { compareText } from '../host/repo-path';
import { roughSpanOf } from '../text/field';
import type { Dependencies } from './dependencies';
import type { FileTable } from './file-table';

/** Past this many changes at once, sorting the keys afresh is quicker than moving them along. */
const FEW_CHANGES = 32;

/** All facts of one type. Whatever order they arrived in, they come out ordered by path. */
export class FactTable<F extends Fact> {
  /** Built when first asked for: many types are never looked up by key in a single run. */
  private byKey: Map<string, Few<F>> | undefined;
  /** The lists of several facts that have been put in order. */
  private readonly inOrder = new Set<Few<F> | undefined>();
  private sortedKeys: readonly string[] | undefined;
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

  keys(): readonly string[] {
    this.dependencies.read(this.spaces.keys);
    return (this.sortedKeys ??= [...this.keyed.keys()].sort());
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
    const keys = new Set([...old, ...facts].flatMap((fact) => this.filing.keysOf(fact)));
    const wasPresent = new Set([...keys].filter((key) => byKey.has(key)));
    const gone = new Set(old);
    for (const key of wasPresent) {
      this.inOrder.delete(byKey.get(key));
      const others = listOf(byKey.get(key)).filter((fact) => !gone.has(fact));
      if (others.length > 0) byKey.set(key, others);
      else byKey.delete(key);
    }
    this.insert(byKey, facts);
    for (const key of keys) this.dependencies.changed(this.spaces.facts, key);
    const cameOrWent = [...keys].filter((key) => byKey.has(key) !== wasPresent.has(key));
    if (cameOrWent.length > FEW_CHANGES) this.sortedKeys = undefined;
    for (const key of cameOrWent) {
      this.sortedKeys &&= toggled(this.sortedKeys, key);
      this.dependencies.changed(this.spaces.presence, key);
      this.dependencies.changed(this.spaces.keys);
    }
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

function toggled(sorted: readonly string[], key: string): string[] {
  let place = 0;
  for (let end = sorted.length; place < end;) {
    const middle = (place + end) >> 1;
    if ((sorted[middle] ?? key) < key) place = middle + 1;
    else end = middle;
  }
  return sorted[place] === key ? sorted.toSpliced(place, 1) : sorted.toSpliced(place, 0, key);
}
