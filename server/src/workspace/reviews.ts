import { workKey } from '../artifacts/references';
import { knownDiscipline } from '../artifacts/review/disciplines';
import { type ReviewReport, reviewReports } from '../artifacts/review/review-report';
import { compareText } from '../host/repo-path';
import { instantOf } from '../text/time';
import { foldersNaming, sessionAt } from './sessions';
import type { Workspace } from './workspace';

/** A §5 report, with its session filling in the discipline and work items that it leaves out. */
export interface Review extends ReviewReport {
  readonly discipline: string;
  /** When its session ended, else when it began. */
  readonly time?: string;
}

/** The reports of one session folder, by file name. */
export function reviewsIn(workspace: Workspace, folder: string): Review[] {
  const session = sessionAt(workspace, folder);
  const ofSession = session?.discipline ?? session?.actor ?? 'Unnamed';
  return workspace.facts.get(reviewReports, folder).map((report) => ({
    ...report,
    discipline: report.discipline ?? knownDiscipline(ofSession) ?? ofSession,
    workItems: report.workItems.length > 0 ? report.workItems : (session?.workItems ?? []),
    time: session?.endedAt ?? session?.startedAt,
  }));
}

/** The oldest first. */
export function reviewsForWork(workspace: Workspace, id: string): readonly Review[] {
  return foldersNaming(workspace, id)
    .flatMap((folder) => reviewsIn(workspace, folder))
    .filter(({ workItems }) => workItems.some((named) => workKey(named) === workKey(id)))
    .map((review) => ({ review, instant: instantOf(review.time) ?? 0 }))
    .sort((a, b) => a.instant - b.instant || compareText(a.review.folder, b.review.folder))
    .map(({ review }) => review);
}
