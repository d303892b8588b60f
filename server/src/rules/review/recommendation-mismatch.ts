import { type ReviewReport, reviewReports } from '../../artifacts/review/review-report';
import { count } from '../../text/wording';
import { changeTo } from '../change-to';
import { type Fault, on, type Rule } from '../rule';

export const recommendationMismatch: Rule = {
  code: 'recommendation-mismatch',
  severity: 'warning',
  explanation: `
A review's recommendation is milder than its concerns allow. Proceed fits minor concerns only, Proceed with conditions
fits significant ones, and a critical concern calls for Rework. Change the recommendation, or the severity if it was
overstated. Rework and Bank are never questioned.`,
  checks: [on(reviewReports, check)],
};

function check({ concerns, recommendation, recommendationAt: at }: ReviewReport): Fault | undefined {
  if (!at || !recommendation?.startsWith('Proceed')) return undefined;
  const severity = concerns.some((concern) => concern.severity === 'critical') ? 'critical' : 'significant';
  const fitting = severity === 'critical' ? 'Rework' : 'Proceed with conditions';
  const worst = concerns.filter((concern) => concern.severity === severity);
  if (worst.length === 0 || recommendation === fitting) return undefined;
  const index = at.file.slice(at.span).toLowerCase().indexOf(recommendation.toLowerCase());
  const start = at.span.start + index;
  return {
    at,
    message: `${recommendation} does not fit ${count(worst.length, `${severity} concern`)}. Recommend ${fitting}, or lower the severity.`,
    related: worst.map((concern) => ({ at: concern.at, message: `A ${severity} concern` })),
    fixes: () => (index < 0 ? [] : changeTo(at.file.at(start, start + recommendation.length), fitting)),
  };
}
