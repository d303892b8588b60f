import type { Fact, FactList, FactType } from '../artifacts/fact';
import { Dependent } from '../workspace/dependencies';
import type { Finding } from './rule';

/** A plan or a ledger holds thousands of facts, and a change elsewhere concerns few of them. */
const FACTS_IN_PART = 16;

const NO_FINDINGS: readonly Finding[] = [];

/** So many of a list's facts of each type, which are checked, and go stale, together. */
export class Part extends Dependent {
  isStale = true;
  private found: Finding[] | undefined;

  constructor(
    readonly path: string,
    /** Whether another tool keeps its file. */
    readonly isNeighbours: boolean,
    readonly list: FactList,
    private readonly from: number,
    private readonly stalePaths: Set<string>,
  ) {
    super();
  }

  get findings(): readonly Finding[] {
    return this.found ?? NO_FINDINGS;
  }

  factsOf<F extends Fact>(type: FactType<F>): readonly F[] {
    const facts = this.list.of(type);
    const isAll = this.from === 0 && facts.length <= FACTS_IN_PART;
    return isAll ? facts : facts.slice(this.from, this.from + FACTS_IN_PART);
  }

  /** To be called before it is checked. */
  begin(): void {
    this.isStale = false;
    this.found = undefined;
  }

  add(finding: Finding): void {
    (this.found ??= []).push(finding);
  }

  onStale(): void {
    this.isStale = true;
    this.stalePaths.add(this.path);
  }
}

/** A part that goes stale adds its path to `stalePaths`. */
export function divide(path: string, isNeighbours: boolean, list: FactList, stalePaths: Set<string>): Part[] {
  const most = list.mostOfOneType;
  const parts: Part[] = [];
  for (let from = 0; from < most; from += FACTS_IN_PART)
    parts.push(new Part(path, isNeighbours, list, from, stalePaths));
  return parts;
}
