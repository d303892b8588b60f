import { CONCERN_SEVERITIES, type Concern } from '../../artifacts/review/review-report';
import type { Review } from '../../workspace/reviews';

export interface RaisedConcern {
  readonly concern: Concern;
  readonly review: Review;
}

/** The gravest first. */
export type LikeConcerns = readonly [RaisedConcern, ...RaisedConcern[]];

/** The share of their words that two concerns must have in common. Three of five is enough, and two of four is not. */
const LIKENESS = 0.6;
/** Every concern says that something is lacking, so the words for that tell none from another. */
const FILLER = new Set(
  `a an the of on in at to for from by with and or is are was be has have does do there it its this that yet still any
   no not without missing lack lacks lacking absent`.split(/\s+/),
);

/** Groups what different reviews say in much the same words, the gravest group first. */
export function groupConcerns(reviews: readonly Review[]): LikeConcerns[] {
  const segmenter = new Intl.Segmenter('en', { granularity: 'word' });
  const raised = reviews
    .flatMap((review) => review.concerns.map((concern) => ({ concern, review })))
    .sort((a, b) => gravityRank(a.concern) - gravityRank(b.concern));
  const groups: { words: ReadonlySet<string>; members: [RaisedConcern, ...RaisedConcern[]] }[] = [];
  for (const next of raised) {
    const words = tellingWords(segmenter, next.concern.text);
    // What one reviewer lists twice is two concerns.
    const [best] = groups
      .filter(({ members }) => members.every(({ review }) => review !== next.review))
      .map((group) => ({ group, score: likeness(group.words, words) }))
      .sort((a, b) => b.score - a.score);
    if (best && best.score >= LIKENESS) best.group.members.push(next);
    else groups.push({ words, members: [next] });
  }
  return groups.map(({ members }) => members);
}

/** 0 is the gravest, and an unrated concern comes last. */
export function gravityRank({ severity }: Pick<Concern, 'severity'>): number {
  return severity ? CONCERN_SEVERITIES.indexOf(severity) : CONCERN_SEVERITIES.length;
}

function tellingWords(segmenter: Intl.Segmenter, text: string): Set<string> {
  const words = [...segmenter.segment(text.slice(0, 1000).toLowerCase())]
    .filter(({ isWordLike, segment }) => isWordLike && !FILLER.has(segment))
    .map(({ segment }) => segment.replace(/(?<=\p{L}{3})(?:ing|e[ds]?|(?<!s)s)$/u, ''));
  return new Set(words.length > 0 ? words : [text]);
}

function likeness(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  const shared = [...a].filter((word) => b.has(word)).length;
  const hasOwnNumber = (words: ReadonlySet<string>, others: ReadonlySet<string>): boolean =>
    [...words].some((word) => /\d/.test(word) && !others.has(word));
  // The same sentence about two ids or versions is two concerns.
  return hasOwnNumber(a, b) && hasOwnNumber(b, a) ? 0 : shared / (a.size + b.size - shared);
}
