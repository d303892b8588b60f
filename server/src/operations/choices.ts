/** What an editor offers where a question asks for something that the workspace knows. */
import { isFinished } from '../artifacts/plan/work-entry';
import { excerpt } from '../text/wording';
import { type Session, sessions } from '../workspace/sessions';
import { type WorkItem, workItems } from '../workspace/work';
import type { Workspace } from '../workspace/workspace';
import { DISCIPLINE_NAMES, switchOf } from './disciplines';
import type { Choice } from './question';

export function plainChoices(values: readonly string[]): Choice[] {
  return [...new Set(values)].map((value) => ({ value }));
}

/** Today's Charge first, then the rest of the plan, and finished work last. */
export function workChoices(workspace: Workspace): Choice[] {
  const isCharged = (item: WorkItem): boolean => item.entries.some((entry) => entry.origin === 'charge');
  const rank = (item: WorkItem): number =>
    (isCharged(item) ? 0 : 2) + (isFinished(item.status) || item.status === 'rejected' ? 1 : 0);
  return workItems(workspace)
    .toSorted((a, b) => rank(a) - rank(b))
    .map((item) => ({
      value: item.id,
      description: details(item.title, item.status, isCharged(item) ? 'in the Charge' : undefined),
    }));
}

/** Open ones first. The value is the folder, which is unique even where an id is not. */
export function sessionChoices(
  workspace: Workspace,
  isWanted: (session: Session) => boolean = () => true,
): Choice[] {
  return sessions(workspace)
    .filter(isWanted)
    .map(({ folder, id, actor, workItems: refs, state, records }) => ({
      value: folder,
      label: id,
      description: details(records[0]?.data.get('title').text, actor, refs.join(', '), state),
    }));
}

/** Those who have run a session, those with an open one first, and the methodology's `shared`. */
export function actorChoices(workspace: Workspace): Choice[] {
  return plainChoices([...sessions(workspace).map((session) => session.actor), 'shared']);
}

/** Those that sessions have used, then the methodology's, less any that the team has switched off. */
export function disciplineChoices(workspace: Workspace): Choice[] {
  return plainChoices([
    ...sessions(workspace).flatMap((session) => session.discipline ?? []),
    ...DISCIPLINE_NAMES.filter((name) => switchOf(workspace, name) !== false),
  ]);
}

/** The files under a folder, labelled by their path from it. Hidden ones, such as .gitkeep, are left out. */
export function fileChoices(
  workspace: Workspace,
  folder: string,
  isPicked: (path: string) => boolean = () => false,
): Choice[] {
  return workspace.disk
    .filesUnder(folder)
    .map((path) => ({
      value: path,
      label: folder ? path.slice(folder.length + 1) : path,
      isPicked: isPicked(path),
    }))
    .filter(({ label }) => !/(?:^|\/)\./.test(label));
}

function details(...parts: readonly (string | undefined)[]): string {
  return parts.flatMap((part) => (part ? excerpt(part) : [])).join(' · ');
}
