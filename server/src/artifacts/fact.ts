import type { Located } from '../text/text-file';
import { appended, type Few, listOf, withAnother } from './few';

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
  /** One list, or for a file that is read in passages, one for the whole and then one for each. A list that stays the same is not looked at again. */
  readonly lists: readonly FactList[];
}

/** A list of fact types, which all files share that have the same ones in the same order. */
class TypeList {
  private readonly longer = new Map<FactType, TypeList>();

  constructor(readonly types: readonly FactType[]) {}

  with(type: FactType): TypeList {
    let list = this.longer.get(type);
    if (!list) this.longer.set(type, (list = new TypeList([...this.types, type])));
    return list;
  }
}

const NO_TYPES = new TypeList([]);

/** Facts in the order that they were read. A file has few types of them, so a map would only cost memory. */
export class FactList implements FileFacts {
  private typeList = NO_TYPES;
  private factsByType: Few<Fact>[] = [];

  get types(): readonly FactType[] {
    return this.typeList.types;
  }

  get mostOfOneType(): number {
    return this.factsByType.reduce(
      (most, facts) => Math.max(most, Array.isArray(facts) ? facts.length : 1),
      0,
    );
  }

  add<F extends Fact>(type: FactType<F>, fact: NoInfer<F>): void {
    const place = this.typeList.types.indexOf(type);
    if (place >= 0) this.factsByType[place] = withAnother(this.factsByType[place], fact);
    else {
      this.typeList = this.typeList.with(type);
      this.factsByType = appended(this.factsByType, fact);
    }
  }

  of<F extends Fact>(type: FactType<F>): readonly F[] {
    const place = this.typeList.types.indexOf(type);
    return listOf(place < 0 ? undefined : this.factsByType[place]) as readonly F[];
  }

  has(type: FactType): boolean {
    return this.typeList.types.includes(type);
  }

  get lists(): readonly FactList[] {
    return [this];
  }
}
