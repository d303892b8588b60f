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
  return [...family.values()]
    .sort((a, b) => compareText(a.folder, b.folder))
    .flatMap((member) => {
      const reports = reviewsIn(workspace, member.folder);
      // The handoff of a session that only gathers reviews sums them up, and is no review itself.
      return member === session && reports.length === 0 ? [] : withHandoff(reports, member);
    });
}

/** As at the gate, a handoff speaks for a session that has no finished report. */
function withHandoff(
  reports: Review[],
  { handoff, folder, discipline, actor, workItems }: Session,
): Review[] {
  if (!handoff || reports.some(({ recommendation }) => recommendation)) return reports;
  const { recommendation, at } = handoff;
  const raised = new Set(reports.flatMap(({ concerns }) => concerns.map(({ text }) => text)));
  const concerns = handoff.concerns
    .filter(({ text }) => !raised.has(text))
    .map((concern) => ({ ...concern, isRated: concern.severity !== undefined }));
  if (!recommendation && concerns.length === 0) return reports;
  const [first, ...others] = reports;
  if (first) return [{ ...first, recommendation, concerns: [...first.concerns, ...concerns] }, ...others];
  const unstated = { evidenceRequests: [], bindingWords: [], missingLabels: [] };
  return [{ ...unstated, at, folder, workItems, discipline: discipline ?? actor, recommendation, concerns }];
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
