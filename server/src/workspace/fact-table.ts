import type { Fact, FactType } from '../artifacts/fact';
import { compareText } from '../host/repo-path';
import type { Dependencies } from './dependencies';

/** All facts of one type. Whatever order the files arrived in, facts come out ordered by path. */
export class FactTable<F extends Fact> {
  private readonly byFile = new Map<string, readonly F[]>();
  /** Built when first asked for: many types are never looked up by key in a single run. */
  private byKey: Map<string, F[]> | undefined;
  private readonly unsortedKeys = new Set<string>();
  private ordered: F[] | undefined;

  /** Readers depend on no more than they asked, so most edits leave those who only ask "is it there?" alone. */
  private readonly spaces = { facts: {}, presence: {}, keys: {}, all: {} };

  constructor(
    private readonly type: FactType<F>,
    private readonly dependencies: Dependencies,
  ) {}

  get(key: string): readonly F[] {
    this.dependencies.read(this.spaces.facts, key);
    const facts = this.keyed.get(key) ?? [];
    if (this.unsortedKeys.delete(key)) facts.sort((a, b) => compareText(a.at.file.path, b.at.file.path));
    return facts;
  }

  has(key: string): boolean {
    this.dependencies.read(this.spaces.presence, key);
    return this.keyed.has(key);
  }

  keys(): string[] {
    this.dependencies.read(this.spaces.keys);
    return [...this.keyed.keys()].sort(compareText);
  }

  all(): readonly F[] {
    this.dependencies.read(this.spaces.all);
    this.ordered ??= [...this.byFile.keys()].sort(compareText).flatMap((path) => this.byFile.get(path) ?? []);
    return this.ordered;
  }

  replace(path: string, facts: readonly F[]): void {
    const old = this.byFile.get(path) ?? [];
    if (facts.length > 0) this.byFile.set(path, facts);
    else this.byFile.delete(path);
    this.ordered = undefined;
    this.dependencies.changed(this.spaces.all);
    if (this.byKey) this.rekey(this.byKey, path, old, facts);
  }

  private rekey(byKey: Map<string, F[]>, path: string, old: readonly F[], facts: readonly F[]): void {
    const keys = new Set([...old, ...facts].map((fact) => this.type.keyOf(fact)));
    const wasPresent = new Set([...keys].filter((key) => byKey.has(key)));
    for (const key of wasPresent) {
      const others = byKey.get(key)?.filter((fact) => fact.at.file.path !== path) ?? [];
      if (others.length > 0) byKey.set(key, others);
      else byKey.delete(key);
    }
    this.insert(byKey, facts);
    for (const key of keys) {
      this.dependencies.changed(this.spaces.facts, key);
      if (byKey.has(key) === wasPresent.has(key)) continue;
      this.dependencies.changed(this.spaces.presence, key);
      this.dependencies.changed(this.spaces.keys);
    }
  }

  private get keyed(): Map<string, F[]> {
    if (!this.byKey) {
      this.byKey = new Map();
      for (const facts of this.byFile.values()) this.insert(this.byKey, facts);
    }
    return this.byKey;
  }

  private insert(byKey: Map<string, F[]>, facts: readonly F[]): void {
    for (const fact of facts) {
      const key = this.type.keyOf(fact);
      const known = byKey.get(key);
      if (!known) byKey.set(key, [fact]);
      else {
        known.push(fact);
        this.unsortedKeys.add(key);
      }
    }
  }
}
