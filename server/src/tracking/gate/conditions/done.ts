import { isFinished } from '../../../artifacts/plan/work-entry';
import { excerpt } from '../../../text/wording';
import type { Condition } from '../condition';
import type { Gap } from '../gap';
import { markDone } from '../steps';

/** A parent's own status tends to lag, so it is done when its children are, unless someone has stopped it. */
export const workIsDone: Condition = ({ unit: { id, item, status, isParent } }) => {
  const isStopped = status === 'blocked' || status === 'banked' || status === 'rejected';
  if (isFinished(status) || (isParent && !isStopped)) return { gaps: [] };
  const state = !item
    ? 'in no plan, so nothing says that it is done'
    : `${status === 'backlog' ? 'in the backlog' : status}, not done`;
  const keeper = item?.source === 'forge' ? undefined : item?.source;
  const gap: Gap = {
    workItem: id,
    code: 'not-done',
    problem: `${excerpt(id)} is ${state}.`,
    remedy: `Once it is finished, say so${keeper ? ` with ${keeper}, which keeps it` : ''}`,
    step: keeper ? undefined : markDone(id, item?.entries.some(({ origin }) => origin === 'charge') ?? false),
    at: item?.at,
  };
  return { gaps: [gap] };
};
