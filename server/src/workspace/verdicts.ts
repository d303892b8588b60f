/** What each discipline last said of a work item, in a report or in a handoff. */
import { knownDiscipline } from '../artifacts/review/disciplines';
import type { Concern, Recommendation } from '../artifacts/session/handoff';
import { compareText, isWithin } from '../host/repo-path';
import type { Located } from '../text/text-file';
import { instantOf } from '../text/time';
import { groupBy } from './group-by';
import { reviewsForWork, reviewsIn } from './reviews';
import { sessionsForWork } from './sessions';
import type { Workspace } from './workspace';

export interface Verdict {
  readonly discipline: string;
  readonly recommendation?: Recommendation;
  readonly concerns: readonly Concern[];
  readonly time?: string;
  readonly at: Located;
}

/** For each discipline, its latest review with a recommendation, and any unfinished ones since: those replace nothing. */
export function standingVerdicts(workspace: Workspace, id: string): Verdict[] {
  const reports = reviewsForWork(workspace, id).map((report): Verdict => ({
    ...report,
    at: report.recommendationAt ?? report.at,
  }));
  const oldestFirst = [...reports, ...handedOff(workspace, id)].sort(
    (a, b) =>
      (instantOf(a.time) ?? 0) - (instantOf(b.time) ?? 0) || compareText(a.at.file.path, b.at.file.path),
  );
  const byDiscipline = groupBy(oldestFirst, ({ discipline }) => [discipline.toLowerCase()]);
  const standing = [...byDiscipline.values()].flatMap((verdicts) =>
    verdicts.slice(
      Math.max(
        0,
        verdicts.findLastIndex(({ recommendation }) => recommendation),
      ),
    ),
  );
  return [...standing, ...objectionsBeside(workspace, id, standing)];
}

/** A handoff lifts nothing that its session's report says, but it may object where the report does not. */
function objectionsBeside(workspace: Workspace, id: string, standing: readonly Verdict[]): Verdict[] {
  return sessionsForWork(workspace, id).flatMap(({ handoff, folder }) => {
    const own = standing.filter(({ at }) => isWithin(at.file.path, folder));
    const [report] = own;
    if (!handoff || !report || own.some(isObjection)) return [];
    const { recommendation, concerns, createdAt: time, at } = handoff;
    return [{ discipline: report.discipline, recommendation, concerns, time, at }].filter(isObjection);
  });
}

function isObjection({ recommendation, concerns }: Verdict): boolean {
  return recommendation === 'Rework' || concerns.some(({ severity }) => severity === 'critical');
}

/** A handoff speaks for a session that has no finished report. */
function handedOff(workspace: Workspace, id: string): Verdict[] {
  return sessionsForWork(workspace, id).flatMap(
    ({ handoff, folder, discipline, actor, endedAt, startedAt }) => {
      if (!handoff || reviewsIn(workspace, folder).some(({ recommendation }) => recommendation)) return [];
      const { recommendation, concerns, createdAt, at } = handoff;
      const name = discipline ?? actor;
      const time = createdAt ?? endedAt ?? startedAt;
      return { discipline: knownDiscipline(name) ?? name, recommendation, concerns, time, at };
    },
  );
}
