import { distance } from 'fastest-levenshtein';
import SearchableMap from 'minisearch/SearchableMap';
import { once } from './once';
import { escapePattern } from './pattern';
import { upperCase } from './upper-case';

/** Building the tree costs about as much as going through every candidate so many times. */
const QUESTIONS_WORTH_A_TREE = 64;
/** Searching the tree takes memory by the square of a word's length. */
const LONGEST_INDEXED = 200;

/** The candidate that `typed` most likely meant, if any is within `maxDistance` edits. Ties go to the first. */
export function nearest(
  typed: string,
  candidates: Iterable<string>,
  maxDistance: number = allowedEdits(typed),
): string | undefined {
  const wanted = typed.toUpperCase();
  let best: { candidate: string; edits: number; shared: number } | undefined;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - typed.length) > (best?.edits ?? maxDistance)) continue;
    const upper = upperCase(candidate);
    const edits = distance(wanted, upper);
    if (edits > (best?.edits ?? maxDistance)) continue;
    // Of equally near ids, a sibling shares the longest start.
    const shared = sharedStart(wanted, upper);
    if (!best || edits < best.edits || shared > best.shared) best = { candidate, edits, shared };
  }
  return best?.candidate;
}

/** `nearest` for many questions about the same many candidates, most of which it never looks at. */
export class Spellings {
  /** For each spelling in upper case, its places among the candidates. */
  private readonly places = once(() => {
    const places = new SearchableMap<number[]>();
    for (const [place, candidate] of this.candidates.entries())
      places.fetch(upperCase(candidate), () => []).push(place);
    return places;
  });
  private questions = 0;

  constructor(private readonly candidates: readonly string[]) {}

  get isEmpty(): boolean {
    return this.candidates.length === 0;
  }

  nearest(
    typed: string,
    maxDistance = allowedEdits(typed),
    isWanted: (candidate: string) => boolean = () => true,
  ): string | undefined {
    if (typed.length > LONGEST_INDEXED) return undefined;
    if (++this.questions <= QUESTIONS_WORTH_A_TREE) {
      const mayBeNear = mayBeWithinTwoEditsOf(typed);
      const likely = this.candidates.filter((candidate) => mayBeNear.test(candidate));
      return (
        nearest(typed, likely.filter(isWanted), Math.min(2, maxDistance)) ??
        nearest(typed, this.candidates.filter(isWanted), maxDistance)
      );
    }
    // Each further edit costs several times as much, and most slips are one.
    for (let edits = 1; edits <= maxDistance; edits++) {
      const near = [...this.places().fuzzyGet(typed.toUpperCase(), edits).values()]
        .flatMap(([places]) => places)
        .sort((a, b) => a - b)
        .flatMap((place) => this.candidates[place] ?? [])
        .filter(isWanted);
      if (near.length > 0) return nearest(typed, near, edits);
    }
    return undefined;
  }
}

/**
 * Two edits leave one third of a word whole, so a word that has none of the thirds is further away. Words that are not
 * ASCII always match, as a pattern folds their case differently from `toUpperCase`.
 */
function mayBeWithinTwoEditsOf(typed: string): RegExp {
  const upper = typed.toUpperCase();
  const cut = (thirds: number): number => Math.floor((upper.length * thirds) / 3);
  const third = (place: number): string => escapePattern(upper.slice(cut(place), cut(place + 1)));
  return new RegExp(`^${third(0)}|${third(1)}|${third(2)}$|[^ -~]`, 'i');
}

function allowedEdits(typed: string): number {
  return Math.max(2, Math.floor(typed.length / 3));
}

function sharedStart(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}
