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

/** The facts of one file, in the order that they were read. */
export class FileFacts {
  private readonly byType = new Map<FactType, Fact[]>();

  add<F extends Fact>(type: FactType<F>, fact: NoInfer<F>): void {
    const facts = this.byType.get(type);
    if (facts) facts.push(fact);
    else this.byType.set(type, [fact]);
  }

  of<F extends Fact>(type: FactType<F>): readonly F[] {
    return (this.byType.get(type) ?? []) as F[];
  }

  get types(): Iterable<FactType> {
    return this.byType.keys();
  }
}
