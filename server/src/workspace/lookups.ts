import { isDeepStrictEqual } from 'node:util';
import type { Host } from '../host/host';
import { detached } from '../text/detached';
import type { ChangedPaths } from './changed-paths';
import type { Dependencies } from './dependencies';

/** Something that rules need and that takes time to find out, such as what git knows of a path. */
export interface Lookup<V> {
  /** Answers many keys at once. A key that it leaves out, or fails on, gets `fallback`. */
  load(keys: readonly string[], host: Host): Promise<ReadonlyMap<string, V>>;
  readonly fallback: V;
  isOutdated(key: string, changes: ChangedPaths): boolean;
}

interface Answers {
  readonly known: Map<string, unknown>;
  readonly wanted: Set<string>;
}

/**
 * Lets synchronous rules use slow answers without waiting for them. A rule asks, gets undefined, and is
 * run again once the answer is in. An outdated answer stands until the new one replaces it, so that
 * findings do not flicker.
 */
export class Lookups {
  private readonly answers = new Map<Lookup<unknown>, Answers>();
  private readonly inFlight = new Map<Lookup<unknown>, readonly string[]>();
  private loading: Promise<void> = Promise.resolve();

  constructor(
    private readonly host: Host,
    private readonly dependencies: Dependencies,
  ) {}

  ask<V>(lookup: Lookup<V>, key: string): V | undefined {
    this.dependencies.readExactly(lookup, key);
    let answers = this.answers.get(lookup);
    if (!answers) this.answers.set(lookup, (answers = { known: new Map(), wanted: new Set() }));
    if (!answers.known.has(key)) answers.wanted.add(detached(key));
    return answers.known.get(key) as V | undefined;
  }

  /** Runs `compute` until all that it asks for is answered, and gives its last result. */
  async settle<T>(compute: () => T): Promise<T> {
    for (;;) {
      await this.loadWanted();
      const result = compute();
      if (!this.isWaiting) return result;
    }
  }

  get isWaiting(): boolean {
    return [...this.answers.values()].some(({ wanted }) => wanted.size > 0);
  }

  /** Loads run one after another, so that an old answer never lands on top of a newer one. */
  loadWanted(): Promise<void> {
    return (this.loading = this.loading.then(async () => {
      await Promise.all([...this.answers].map(([lookup, answers]) => this.load(lookup, answers)));
    }));
  }

  update(changes: ChangedPaths): void {
    for (const [lookup, { known, wanted }] of this.answers) {
      for (const key of [...known.keys(), ...(this.inFlight.get(lookup) ?? [])]) {
        if (lookup.isOutdated(key, changes)) wanted.add(key);
      }
    }
  }

  private async load(lookup: Lookup<unknown>, { known, wanted }: Answers): Promise<void> {
    if (wanted.size === 0) return;
    const keys = [...wanted];
    wanted.clear();
    this.inFlight.set(lookup, keys);
    const loaded = await lookup.load(keys, this.host).catch(() => undefined);
    this.inFlight.delete(lookup);
    for (const key of keys) {
      const answer = loaded?.get(key) ?? lookup.fallback;
      if (known.has(key) && isDeepStrictEqual(known.get(key), answer)) continue;
      known.set(key, answer);
      this.dependencies.changedExactly(lookup, key);
    }
  }
}
