import { type Reference, workReferences } from '../../artifacts/references';
import { excerpt } from '../../text/wording';
import { isUnknownWork, nearestWorkId } from '../../workspace/declared-ids';
import { workItem } from '../../workspace/work';
import type { Workspace } from '../../workspace/workspace';
import { changeTo } from '../change-to';
import { type Fault, on, type Rule } from '../rule';
import { severityInWaiver } from '../session/history';

export const unknownWorkItem: Rule = {
  code: 'unknown-work-item',
  severity: 'warning',
  explanation: `
The plan declares ids of this kind, but not this one. Correct the id, or add the item to the plan. The ancestors
of a declared id are known. Free labels, \`#12\` and keys with a configured tracker prefix are never unknown. It is an info in a
waiver that has ended.`,
  checks: [on(workReferences, checkWorkReference)],
};

export function checkWorkReference(
  { target, at, isLoose }: Reference,
  workspace: Workspace,
): Fault | undefined {
  if (isLoose || !isUnknownWork(workspace, target)) return undefined;
  const guess = nearestWorkId(workspace, target);
  return {
    at,
    severity: severityInWaiver(at, workspace),
    message: unknownWorkMessage(workspace, target, guess),
    fixes: () => (guess === undefined ? [] : changeTo(at, guess)),
  };
}

export function unknownWorkMessage(
  workspace: Workspace,
  id: string,
  guess = nearestWorkId(workspace, id),
): string {
  if (guess === undefined)
    return `Unknown work item ${excerpt(id)}. Correct the id, or add the item to the plan.`;
  const title = workItem(workspace, guess)?.title;
  return `Unknown work item ${excerpt(id)}. Did you mean ${guess}${title ? ` (${excerpt(title, 60)})` : ''}?`;
}
