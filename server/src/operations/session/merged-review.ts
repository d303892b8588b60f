import { type Recommendation, RECOMMENDATIONS } from '../../artifacts/review/review-report';
import { compareText } from '../../host/repo-path';
import { listOf } from '../../text/wording';
import { groupBy } from '../../workspace/group-by';
import { type Review, reviewsIn } from '../../workspace/reviews';
import { childSessions, type Session } from '../../workspace/sessions';
import type { Workspace } from '../../workspace/workspace';
import { groupConcerns, type LikeConcerns } from './like-concerns';

export interface MergedReview {
  readonly reviews: readonly Review[];
  readonly concerns: readonly LikeConcerns[];
  /** A sentence for each. */
  readonly disagreements: readonly string[];
  /** None until some review has one. */
  readonly recommendation?: Recommendation;
  /** The disciplines whose reports have no recommendation yet. */
  readonly undecided: readonly string[];
}

/** Handoffs make chains, so a child's children count too. A cycle is followed once. */
export function reviewsUnder(workspace: Workspace, session: Session): Review[] {
  const family = new Map([[session.folder, session]]);
  for (const member of family.values()) {
    for (const child of childSessions(workspace, member)) family.set(child.folder, child);
  }
  return [...family.keys()].sort(compareText).flatMap((folder) => reviewsIn(workspace, folder));
}

export function mergeReviews(reviews: readonly Review[]): MergedReview {
  const concerns = groupConcerns(reviews);
  const verdicts = reviews.map(({ discipline, recommendation }) => ({ discipline, view: recommendation }));
  const ratings = concerns.flatMap((group) =>
    disagreement(
      `Severity of "${group[0].concern.text}"`,
      group.map(({ review, concern }) => ({ discipline: review.discipline, view: concern.severity })),
    ),
  );
  return {
    reviews,
    concerns,
    disagreements: [...disagreement('Recommendation', verdicts), ...ratings],
    recommendation: strictestOf(reviews),
    undecided: disciplinesOf(reviews.filter(({ recommendation }) => !recommendation)),
  };
}

export function strictestOf(reviews: readonly Review[]): Recommendation | undefined {
  return RECOMMENDATIONS.findLast((verdict) =>
    reviews.some(({ recommendation }) => recommendation === verdict),
  );
}

export function disciplinesOf(reviews: readonly Pick<Review, 'discipline'>[]): string[] {
  return [...new Set(reviews.map(({ discipline }) => discipline))];
}

function disagreement(topic: string, opinions: readonly { discipline: string; view?: string }[]): string[] {
  const camps = groupBy(opinions, ({ view }) => (view ? [view] : []));
  const views = [...camps].map(([view, holders]) => `${view} (${listOf(disciplinesOf(holders), 'and')})`);
  return camps.size > 1 ? [`${topic}: ${views.join(' against ')}.`] : [];
}
