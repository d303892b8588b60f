import { nearest, Spellings } from './nearest';

/** Past either, asking afresh is quicker than going over the answers. */
const MOST_CHANGES = 32;
const MOST_ANSWERS = 1000;

/** `nearest` among candidates that change a little at a time. An answer is kept while no change can have altered it. */
export class Suggestions {
  private candidates: readonly string[] = [];
  private spellings = new Spellings([]);
  private readonly answers = new Map<string, string | undefined>();

  constructor(private readonly wantedFor: (typed: string) => (candidate: string) => boolean) {}

  nearest(typed: string, candidates: readonly string[]): string | undefined {
    if (candidates !== this.candidates) this.follow(candidates);
    if (this.answers.has(typed)) return this.answers.get(typed);
    const answer = this.spellings.nearest(typed, undefined, this.wantedFor(typed));
    if (this.answers.size === MOST_ANSWERS) this.answers.clear();
    this.answers.set(typed, answer);
    return answer;
  }

  private follow(candidates: readonly string[]): void {
    const [removed, added] = withoutSharedEnds(this.candidates, candidates);
    if (removed.length + added.length > MOST_CHANGES) this.answers.clear();
    for (const [typed, answer] of this.answers) {
      // Ties go to the first, so a newcomer that is as near has the question asked again.
      const holds =
        answer === undefined
          ? nearest(typed, added) === undefined
          : !removed.includes(answer) && nearest(typed, [...added, answer]) === answer;
      if (!holds) this.answers.delete(typed);
    }
    this.candidates = candidates;
    this.spellings = new Spellings(candidates);
  }
}

function withoutSharedEnds(a: readonly string[], b: readonly string[]): [string[], string[]] {
  const shorter = Math.min(a.length, b.length);
  let [start, kept] = [0, 0];
  while (start < shorter && a[start] === b[start]) start++;
  while (start + kept < shorter && a[a.length - 1 - kept] === b[b.length - 1 - kept]) kept++;
  return [a.slice(start, a.length - kept), b.slice(start, b.length - kept)];
}
