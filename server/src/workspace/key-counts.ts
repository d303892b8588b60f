import type { Fact, KeySet } from '../artifacts/fact';
import type { Dependencies } from './dependencies';

/** Past this many changes at once, sorting afresh is quicker than moving keys along. */
const FEW_CHANGES = 32;

/** The keys of a `KeySet`. Its readers are run again only when a key that they asked about comes or goes. */
export class KeyCounts<F extends Fact = Fact> {
  private readonly counts = new Map<string, number>();
  private readonly everyKey = {};
  private sorted: readonly string[] | undefined;

  constructor(
    private readonly set: KeySet<F>,
    facts: Iterable<readonly F[]>,
    private readonly dependencies: Dependencies,
  ) {
    for (const list of facts) this.count(list, 1);
  }

  has(key: string): boolean {
    this.dependencies.read(this, key);
    return this.counts.has(key);
  }

  /** In the order of `compareText`. */
  keys(): readonly string[] {
    this.dependencies.read(this.everyKey);
    return (this.sorted ??= [...this.counts.keys()].sort());
  }

  replace(old: readonly F[], facts: readonly F[]): void {
    // The new are counted first, so that a key that stays is never missed.
    const changed = [...this.count(facts, 1), ...this.count(old, -1)];
    if (changed.length > FEW_CHANGES) this.sorted = undefined;
    for (const key of changed) {
      this.sorted &&= toggled(this.sorted, key);
      this.dependencies.changed(this, key);
      this.dependencies.changed(this.everyKey);
    }
  }

  /** Gives the keys that came or went. */
  private count(facts: readonly F[], step: 1 | -1): string[] {
    const changed: string[] = [];
    for (const fact of facts) {
      for (const key of this.set.keysOf(fact)) {
        const before = this.counts.get(key) ?? 0;
        if (before + step === 0) this.counts.delete(key);
        else this.counts.set(key, before + step);
        if (before === 0 || before + step === 0) changed.push(key);
      }
    }
    return changed;
  }
}

function toggled(sorted: readonly string[], key: string): string[] {
  const place = sorted.findLastIndex((other) => other < key) + 1;
  return sorted[place] === key ? sorted.toSpliced(place, 1) : sorted.toSpliced(place, 0, key);
}
