import { detached } from './detached';
import { nearest, Spellings } from './nearest';
import type { SortedWords } from './sorted-words';

/** Past either, asking afresh is quicker than going over the changes, or the answers take too much memory. */
const MOST_CHANGES = 32;
const MOST_ANSWERS = 1000;

interface Answer {
  readonly word: string | undefined;
  /** How many changes to the candidates it has been held against. */
  readonly changesSeen: number;
}

/** `nearest` among candidates that change a little at a time. An answer is kept while no change can have altered it. */
export class Suggestions {
  private candidates: SortedWords | undefined;
  private searched = { words: [] as readonly string[], spellings: new Spellings([]) };
  private readonly answers = new Map<string, Answer>();

  constructor(private readonly wantedFor: (typed: string) => (candidate: string) => boolean) {}

  nearest(typed: string, candidates: SortedWords): string | undefined {
    if (candidates !== this.candidates || this.answers.size > MOST_ANSWERS) this.answers.clear();
    this.candidates = candidates;
    const known = this.answers.get(typed);
    const word =
      known && holds(typed, known, candidates)
        ? known.word
        : this.spellingsOf(candidates).nearest(typed, undefined, this.wantedFor(typed));
    this.answers.set(detached(typed), { word, changesSeen: candidates.changes.length });
    return word;
  }

  private spellingsOf({ words }: SortedWords): Spellings {
    if (words !== this.searched.words) this.searched = { words, spellings: new Spellings(words) };
    return this.searched.spellings;
  }
}

function holds(typed: string, { word, changesSeen }: Answer, { changes }: SortedWords): boolean {
  if (changes.length === changesSeen) return true;
  if (changes.length - changesSeen > MOST_CHANGES) return false;
  const cameOrWent = changes.slice(changesSeen);
  if (word === undefined) return nearest(typed, cameOrWent) === undefined;
  // Ties go to the first, so a newcomer that is as near has the question asked again.
  return !cameOrWent.includes(word) && nearest(typed, [...cameOrWent, word]) === word;
}
