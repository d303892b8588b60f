import { RECOMMENDATIONS, type ReviewReport, reviewReports } from '../../artifacts/review/review-report';
import { listOf } from '../../text/wording';
import { sessionAt } from '../../workspace/sessions';
import type { Workspace } from '../../workspace/workspace';
import { type Fault, on, type Rule } from '../rule';

export const incompleteReview: Rule = {
  code: 'incomplete-review',
  severity: 'warning',
  explanation: `
The session is handed off or closed, but its §5 report has no recommendation, or a concern without a severity, so
the report cannot be weighed at the Assay Gate. A header without Work item, Phase or Review depth is an info. Nothing
is said while the session is open.`,
  checks: [on(reviewReports, check)],
};

function check(report: ReviewReport, workspace: Workspace): Fault[] {
  const session = sessionAt(workspace, report.folder);
  if (!session || session.state === 'open') return [];
  const faults: Fault[] = report.concerns
    .filter((concern) => !concern.isRated)
    .map(({ at }) => ({
      at,
      message: 'This concern has no severity. Rate it critical, significant or minor.',
    }));
  if (!report.recommendationAt) {
    const message = `This review has no recommendation. Under a Recommendation heading, write ${listOf(RECOMMENDATIONS, 'or')}.`;
    faults.push({ at: report.at, message });
  }
  if (report.missingLabels.length > 0) {
    const labels = listOf(
      report.missingLabels.map((label) => `**${label}:**`),
      'and',
    );
    faults.push({
      at: report.at,
      severity: 'info',
      message: `This review's header is incomplete. Add ${labels} under its title.`,
    });
  }
  return faults;
}
