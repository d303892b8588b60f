import { isDeepStrictEqual } from 'node:util';
import { detached } from '../text/detached';
import { type Dependencies, type Dependent, Watcher } from './dependencies';

type Compute<Input, T = unknown> = (input: Input, key: string) => T;

interface Entry<Input> {
  readonly compute: Compute<Input>;
  readonly key: string;
  readonly value: unknown;
  readonly dependent: Dependent;
}

/** Computed values, each kept until something that it read changes. */
export class Derived<Input> {
  private readonly known = new Map<Compute<Input>, Map<string, Entry<Input>>>();
  /** Steady values whose inputs have changed. Their readers are told only if that alters them. */
  private readonly doubted = new Set<Entry<Input>>();

  constructor(
    private readonly input: Input,
    private readonly dependencies: Dependencies,
  ) {}

  get<T>(compute: Compute<Input, T>, isSteady: boolean, key?: string): T {
    const entries = this.entriesOf(compute);
    if (this.doubted.size > 0) this.confirm(entries.get(key ?? ''));
    // The others ask for no lookup, so they change only with the files.
    if (!isSteady && key === undefined) this.dependencies.readExactly(compute);
    else this.dependencies.read(compute, key);
    return (entries.get(key ?? '') ?? this.add(compute, isSteady, detached(key ?? ''))).value as T;
  }

  /** To be called once a change has been taken in whole. */
  settle(): void {
    for (const entry of this.doubted) this.confirm(entry);
  }

  clear(): void {
    for (const entries of this.known.values()) for (const entry of entries.values()) this.forget(entry);
  }

  private entriesOf(compute: Compute<Input>): Map<string, Entry<Input>> {
    let entries = this.known.get(compute);
    if (!entries) this.known.set(compute, (entries = new Map<string, Entry<Input>>()));
    return entries;
  }

  private add(compute: Compute<Input>, isSteady: boolean, key: string): Entry<Input> {
    const entries = this.entriesOf(compute);
    const dependent = new Watcher(() => {
      const stale = entries.get(key);
      if (stale && isSteady && this.dependencies.isPrecise) this.doubted.add(stale);
      else if (stale) this.forget(stale);
    });
    const value = this.dependencies.track(dependent, () => compute(this.input, key));
    const entry = { compute, key, value, dependent };
    entries.set(key, entry);
    return entry;
  }

  private confirm(entry: Entry<Input> | undefined): void {
    if (!entry || !this.doubted.delete(entry)) return;
    try {
      const value = this.dependencies.track(entry.dependent, () => entry.compute(this.input, entry.key));
      if (isDeepStrictEqual(value, entry.value)) return;
    } catch {
      // Its next reader meets the same failure, and reports it.
    }
    this.forget(entry);
  }

  private forget(entry: Entry<Input>): void {
    const { compute, key, dependent } = entry;
    this.doubted.delete(entry);
    this.entriesOf(compute).delete(key);
    this.dependencies.forget(dependent);
    this.dependencies.changedExactly(compute, key);
  }
}
