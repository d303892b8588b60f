import { handoffs } from '../../../artifacts/session/handoff';
import { reviewReports } from '../../../artifacts/review/review-report';
import { unknownTerms } from '../../../artifacts/terms';
import { excerpt, listOf } from '../../../text/wording';
import { standingVerdicts, type Verdict } from '../../../workspace/verdicts';
import { sessionsForWork } from '../../../workspace/sessions';
import type { Workspace } from '../../../workspace/workspace';
import type { Condition } from '../condition';
import type { Gap } from '../gap';
import { review } from '../steps';
import { LOSSES_AND_WRONG_VALUES, unreadableAmong } from '../unreadable';

export const reviewsAllow: Condition = ({ workspace, unit: { id } }) => ({
  gaps: [
    ...standingVerdicts(workspace, id).flatMap((verdict) => objections(workspace, id, verdict)),
    ...sessionsForWork(workspace, id).flatMap(({ folder }) => unreadableIn(workspace, id, folder)),
  ],
});

function objections(workspace: Workspace, workItem: string, verdict: Verdict): Gap[] {
  const { discipline, recommendation, concerns, at } = verdict;
  const name = `The latest ${excerpt(discipline)} review`;
  const closing = { workItem, remedy: 'Deal with it, then review again', step: review(workItem, discipline) };
  const gaps = concerns
    .filter(({ severity }) => severity === 'critical')
    .map((concern): Gap => {
      const problem = `${name} has a critical concern: "${excerpt(concern.text, 120)}".`;
      return { ...closing, code: 'critical-concern', problem, at: concern.at };
    });
  if (recommendation === 'Rework')
    gaps.unshift({ ...closing, code: 'rework', problem: `${name} recommends Rework.`, at });
  // A word that is not understood may well mean critical, or Rework.
  for (const term of workspace.facts.ofFile(at.file.path)?.of(unknownTerms) ?? []) {
    if (term.noun !== 'severity' && term.noun !== 'recommendation') continue;
    const problem = `${name} gives the unknown ${term.noun} "${excerpt(term.word)}".`;
    const remedy = `Write ${listOf(term.known, 'or')} in ${excerpt(at.file.path, 200)}`;
    gaps.push({ workItem, code: 'unreadable', problem, remedy, at: term.at });
  }
  return gaps;
}

function unreadableIn(workspace: Workspace, id: string, folder: string): Gap[] {
  const ofClass = (name: string): string[] =>
    workspace.disk.filesUnder(folder).filter((path) => workspace.classOf(path)?.name === name);
  const mayHideVerdict =
    workspace.facts.get(reviewReports, folder).length === 0 &&
    !workspace.facts.get(handoffs, folder).at(-1)?.recommendation;
  return [
    ...unreadableAmong(workspace, id, ofClass('review-report')),
    ...unreadableAmong(
      workspace,
      id,
      ofClass('handoff-payload'),
      mayHideVerdict ? LOSSES_AND_WRONG_VALUES : undefined,
    ),
  ];
}
