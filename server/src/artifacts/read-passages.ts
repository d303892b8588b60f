/** Reads a large file in passages, so that after an edit only those that changed are read again. */
import { Passage } from '../text/passage';
import type { TextFile } from '../text/text-file';
import type { ArtifactClass, Division } from './artifact-class';
import type { Settings } from './config/settings';
import { type Fact, FactList, type FactType, type FileFacts } from './fact';
import { ArtifactFile, artifactFiles, readContent } from './read-artifact';
import { Reader } from './reader';

/** As far as a division's `breaks` may look back. */
const LOOK_BEHIND = 8;

interface ReadPassage {
  readonly passage: Passage;
  readonly facts: FactList;
  /** None where the text cannot be broken off after it. */
  readonly nextLead: string | undefined;
}

export interface PassageOptions {
  readonly artifactClass: ArtifactClass;
  readonly division: Division;
  readonly settings: Settings;
  /** About how many characters a passage has. */
  readonly length: number;
  readonly onLocate: () => void;
}

export class DividedFacts implements FileFacts {
  readonly lists: readonly FactList[];

  constructor(
    ofWhole: FactList,
    readonly passages: readonly ReadPassage[],
  ) {
    this.lists = [ofWhole, ...passages.map(({ facts }) => facts)];
  }

  of<F extends Fact>(type: FactType<F>): readonly F[] {
    return this.lists.flatMap((list) => list.of(type));
  }

  has(type: FactType): boolean {
    return this.lists.some((list) => list.has(type));
  }
}

/** The facts that `readArtifact` would give. Undefined for a file that must be read whole. */
export function readPassages(
  file: TextFile,
  previous: FileFacts | undefined,
  options: PassageOptions,
): DividedFacts | undefined {
  const unchanged = unchangedIn(file, previous instanceof DividedFacts ? previous.passages : []);
  const divider = new Divider(file, unchanged, options);
  const passages: ReadPassage[] = [];
  for (let start = 0, lead = ''; start < file.text.length;) {
    const next = divider.keep(start, lead) ?? divider.read(start, lead);
    if (!next) return undefined;
    passages.push(next);
    start += lengthOf(next);
    lead = next.nextLead ?? '';
  }
  let start = 0;
  for (const each of passages) {
    each.passage.placeIn(file, start, options.onLocate);
    start += lengthOf(each);
  }
  const ofWhole = new FactList();
  ofWhole.add(artifactFiles, new ArtifactFile(file, options.artifactClass));
  return new DividedFacts(ofWhole, passages);
}

class Divider {
  constructor(
    private readonly file: TextFile,
    private readonly unchanged: ReadonlyMap<number, ReadPassage>,
    private readonly options: PassageOptions,
  ) {}

  /** The passage that was read before, if it still fits between its neighbours. */
  keep(start: number, lead: string): ReadPassage | undefined {
    const kept = this.unchanged.get(start);
    if (kept?.passage.lead !== lead) return undefined;
    const end = start + lengthOf(kept);
    const canEnd =
      end === this.file.text.length || (kept.nextLead !== undefined && this.breakFrom(end) === end);
    return canEnd ? kept : undefined;
  }

  /** Where it cannot end, as in a code block, it is read again at twice the length. */
  read(start: number, lead: string): ReadPassage | undefined {
    const { artifactClass, division, settings } = this.options;
    const { path, text } = this.file;
    for (let end = this.firstEnd(start); ; end = this.breakFrom(end + (end - start))) {
      const passage = new Passage(path, lead, this.file.slice({ start, end }));
      const reader = new Reader(passage, settings);
      readContent(reader, artifactClass);
      if (division.needsWhole(reader)) return undefined;
      const nextLead = division.leadAfter(reader);
      if (nextLead === undefined && end < text.length) continue;
      // With a line before it, no passage seems to open with front matter, or keeps the whole text in memory.
      return { passage, facts: outsideLead(reader.facts, lead), nextLead: nextLead?.replace(/^/, '\n') };
    }
  }

  /** It ends where an unchanged one starts, if that is near, so that the rest of the file is kept. */
  private firstEnd(start: number): number {
    const { length } = this.options;
    for (const next of this.unchanged.keys()) {
      if (next > start && next - start <= 2 * length) return this.breakFrom(next);
    }
    return this.breakFrom(start + length);
  }

  /** In ever longer stretches, as a search of all the text would have an edited file copied. */
  private breakFrom(offset: number): number {
    const { file } = this;
    const { breaks } = this.options.division;
    const start = Math.max(0, offset - 1 - LOOK_BEHIND);
    for (let end = offset + 1; ; end += end - start) {
      breaks.lastIndex = offset - 1 - start;
      if (breaks.test(file.slice({ start, end }))) return start + breaks.lastIndex;
      if (end >= file.text.length) return file.text.length;
    }
  }
}

/** The passages that the new text starts and ends with, by where they now start. */
function unchangedIn(file: TextFile, passages: readonly ReadPassage[]): Map<number, ReadPassage> {
  const unchanged = new Map<number, ReadPassage>();
  const keep = (each: ReadPassage, at: number): boolean =>
    file.slice({ start: at, end: at + lengthOf(each) }) === each.passage.body &&
    Boolean(unchanged.set(at, each));
  let [from, to] = [0, file.text.length];
  for (const each of passages) {
    if (!keep(each, from)) break;
    from += lengthOf(each);
  }
  for (const each of passages.slice(unchanged.size).reverse()) {
    to -= lengthOf(each);
    if (to < from || !keep(each, to)) break;
  }
  return unchanged;
}

function lengthOf({ passage }: ReadPassage): number {
  return passage.text.length - passage.lead.length;
}

function outsideLead(facts: FactList, lead: string): FactList {
  if (lead.trim() === '') return facts;
  const own = new FactList();
  for (const type of facts.types) {
    for (const fact of facts.of(type)) if (fact.at.span.start >= lead.length) own.add(type, fact);
  }
  return own;
}
