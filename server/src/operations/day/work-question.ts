import { type WorkItem, workItem } from '../../workspace/work';
import type { Workspace } from '../../workspace/workspace';
import { workChoices } from '../choices';
import type { Question } from '../question';

/** Asks for one of Forge's own work items. */
export function workQuestion(
  workspace: Workspace,
  key: string,
  prompt: string,
  isWanted: (item: WorkItem) => boolean,
): Question {
  const choices = workChoices(workspace).filter(({ value }) => {
    const item = workItem(workspace, value);
    return item?.source === 'forge' && isWanted(item);
  });
  return { key, prompt, kind: 'one', choices, allowsOther: true };
}

export function isCharged({ entries }: WorkItem): boolean {
  return entries.some(({ origin }) => origin === 'charge');
}
