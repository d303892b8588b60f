import type { Located } from '../text/text-file';

/** Something that one file says, and where it says it. */
export interface Fact {
  readonly at: Located;
}

/** A kind of fact, and the key by which the index joins those of different files. */
export interface FactType<F extends Fact = Fact> {
  keyOf(fact: F): string;
}

export function factType<F extends Fact>(keyOf: (fact: F) => string): FactType<F> {
  return { keyOf };
}

/** Another way to look up the facts of a type, which files each under any number of different keys. */
export interface Filing<F extends Fact = Fact> {
  readonly type: FactType<F>;
  keysOf(fact: F): readonly string[];
}

export function filing<F extends Fact>(type: FactType<F>, keysOf: (fact: F) => readonly string[]): Filing<F> {
  return { type, keysOf };
}

/** The facts of one file. */
export interface FileFacts {
  of<F extends Fact>(type: FactType<F>): readonly F[];
  has(type: FactType): boolean;
  /** One list, or for a file that is read in passages, one for each. A list that stays the same is not looked at again. */
  readonly lists: readonly FactList[];
}

const NO_FACTS: readonly never[] = [];

/** Facts in the order that they were read. */
export class FactList implements FileFacts {
  readonly byType = new Map<FactType, Fact[]>();

  add<F extends Fact>(type: FactType<F>, fact: NoInfer<F>): void {
    const facts = this.byType.get(type);
    if (facts) facts.push(fact);
    else this.byType.set(type, [fact]);
  }

  of<F extends Fact>(type: FactType<F>): readonly F[] {
    return (this.byType.get(type) ?? NO_FACTS) as readonly F[];
  }

  has(type: FactType): boolean {
    return this.byType.has(type);
  }

  get lists(): readonly FactList[] {
    return [this];
  }
}
