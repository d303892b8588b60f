/** Records that hang from no work, so that no trace leads to them. */
import { commandLine } from '../../../text/command-line';
import { excerpt } from '../../../text/wording';
import { evidencePacks } from '../../../workspace/evidence';
import { sessions } from '../../../workspace/sessions';
import { isUnknownWork } from '../../../workspace/declared-ids';
import { workItems } from '../../../workspace/work';
import type { Workspace } from '../../../workspace/workspace';
import type { Ailment, Source } from '../source';

export const orphans: Source = (workspace) => [
  ...packs(workspace),
  ...sessionsOf(workspace),
  ...work(workspace),
];

function packs(workspace: Workspace): Ailment[] {
  return evidencePacks(workspace)
    .filter(
      ({ covers, manifest }) =>
        manifest !== 'malformed' && covers.every((id) => isUnknownWork(workspace, id)),
    )
    .map(({ id, at }) => ({
      code: 'orphan-pack',
      urgency: 'low',
      id,
      at,
      message: `Evidence pack ${excerpt(id)} covers no work in the plan.`,
      next: 'Name the work that it proves',
      command: commandLine('evidence', 'new', id, '--ref', 'ID'),
    }));
}

function sessionsOf(workspace: Workspace): Ailment[] {
  return sessions(workspace)
    .filter(
      ({ workItems: ids, requests, parent }) =>
        !parent && requests.length === 0 && ids.every((id) => isUnknownWork(workspace, id)),
    )
    .map(({ id, at }) => ({
      code: 'orphan-session',
      urgency: 'low',
      id,
      at,
      message: `Session ${excerpt(id)} names no known work, request or parent.`,
      next: 'Put its work under work_item_refs',
    }));
}

function work(workspace: Workspace): Ailment[] {
  return workItems(workspace).flatMap(({ id, parent, at }): Ailment[] => {
    const lost = [id, parent].find((each) => each !== undefined && isUnknownWork(workspace, each));
    if (lost === undefined) return [];
    const message =
      lost === id
        ? `${excerpt(id)} is in a Charge, but not in the plan.`
        : `The parent of ${excerpt(id)}, ${excerpt(lost)}, is not in the plan.`;
    return [
      { code: 'orphan-work', urgency: 'low', id, at, message, next: 'Correct the id, or add it to the plan' },
    ];
  });
}
