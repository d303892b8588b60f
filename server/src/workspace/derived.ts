import { isDeepStrictEqual } from 'node:util';
import { type Dependencies, type Dependent, Watcher } from './dependencies';

type Compute<Input> = (input: Input) => unknown;

/** Computed values, each kept until something that it read changes. */
export class Derived<Input> {
  private readonly known = new Map<
    Compute<Input>,
    { readonly value: unknown; readonly dependent: Dependent }
  >();
  /** Steady values whose inputs have changed. Their readers are told only if that alters them. */
  private readonly doubted = new Set<Compute<Input>>();
  private readonly knownByKey = new Map<object, Map<string, unknown>>();

  constructor(
    private readonly input: Input,
    private readonly dependencies: Dependencies,
  ) {}

  get<T>(compute: (input: Input) => T, isSteady: boolean): T {
    if (this.doubted.size > 0) this.confirm(compute);
    // A steady value asks for no lookup, so it changes only with the files.
    if (isSteady) this.dependencies.read(compute);
    else this.dependencies.readExactly(compute);
    let entry = this.known.get(compute);
    if (!entry) {
      const dependent = new Watcher(() =>
        isSteady && this.dependencies.isPrecise ? this.doubted.add(compute) : this.forget(compute),
      );
      entry = { value: this.dependencies.track(dependent, () => compute(this.input)), dependent };
      this.known.set(compute, entry);
    }
    return entry.value as T;
  }

  getFor<T>(compute: (input: Input, key: string) => T, key: string): T {
    this.dependencies.read(compute, key);
    const known = this.knownByKey.get(compute) ?? new Map<string, unknown>();
    if (known.size === 0) this.knownByKey.set(compute, known);
    if (known.has(key)) return known.get(key) as T;
    const dependent = new Watcher(() => known.delete(key) && this.dependencies.changed(compute, key));
    const value = this.dependencies.track(dependent, () => compute(this.input, key));
    known.set(key, value);
    return value;
  }

  /** To be called once a change has been taken in whole. */
  settle(): void {
    for (const compute of this.doubted) this.confirm(compute);
  }

  clear(): void {
    this.doubted.clear();
    for (const compute of [...this.known.keys()]) this.forget(compute);
  }

  private confirm(compute: Compute<Input>): void {
    const entry = this.doubted.delete(compute) && this.known.get(compute);
    if (!entry) return;
    try {
      const value = this.dependencies.track(entry.dependent, () => compute(this.input));
      if (isDeepStrictEqual(value, entry.value)) return;
    } catch {
      // Its next reader meets the same failure, and reports it.
    }
    this.forget(compute);
  }

  private forget(compute: Compute<Input>): void {
    const entry = this.known.get(compute);
    if (!entry) return;
    this.known.delete(compute);
    this.dependencies.forget(entry.dependent);
    this.dependencies.changedExactly(compute);
  }
}
