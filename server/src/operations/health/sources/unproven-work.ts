import { commandLine } from '../../../text/command-line';
import { count, excerpt } from '../../../text/wording';
import type { Gap } from '../../../tracking/gate/gap';
import { doneEntryOf, keepsEvidence, owedProof } from '../../../tracking/gate/unproven';
import { type WorkItem, workItems } from '../../../workspace/work';
import type { Ailment, Source } from '../source';

const MOST_NAMED = 5;

/** Gaps that staleness alone causes are the next source's. */
export const unprovenWork: Source = async (workspace) => {
  const found = await workspace.lookups.settle(() =>
    workItems(workspace).flatMap((item) => {
      const [first, ...rest] = owedProof(workspace, item).filter(({ staleFiles }) => !staleFiles);
      return first ? ailment(item, first, rest.length) : [];
    }),
  );
  const [first] = found;
  if (!first || keepsEvidence(workspace)) return found;
  const named =
    found
      .slice(0, MOST_NAMED)
      .map(({ id }) => excerpt(id))
      .join(', ') + (found.length > MOST_NAMED ? ', …' : '');
  const message = `There are no evidence packs, so nothing proves ${count(found.length, 'done item')}: ${named}`;
  return [{ ...first, urgency: 'low', message }];
};

function ailment(item: WorkItem, { problem, remedy, step }: Gap, others: number): Ailment {
  return {
    code: 'unproven-work',
    urgency: 'high',
    id: item.id,
    message: `${excerpt(item.id)} is done, but unproven. ${problem}`,
    next: others === 0 ? remedy : `See that and ${count(others, 'more gap')}`,
    command: others === 0 ? step?.command : commandLine('gate', item.id),
    at: doneEntryOf(item)?.at,
  };
}
