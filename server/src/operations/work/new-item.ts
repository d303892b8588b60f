import { declares, type WorkEntry, workEntries } from '../../artifacts/plan/work-entry';
import { impliedParent } from '../../artifacts/plan/work-id';
import { workKey } from '../../artifacts/references';
import { compareText } from '../../host/repo-path';
import { naturalKey } from '../../text/wording';
import { workItem } from '../../workspace/work';
import type { Workspace } from '../../workspace/workspace';

/** What may be said of work besides its title. Lists are never empty. */
export interface Details {
  readonly dependsOn?: readonly string[];
  readonly acceptance?: readonly string[];
  readonly phase?: string;
  readonly estimate?: string;
}

export interface NewItem extends Details {
  readonly id: string;
  readonly title: string;
  readonly parent?: string;
}

/** Which of an item's details a form had room for. */
export type Written = readonly (keyof Details | 'parent')[];

export function parentOfId(workspace: Workspace, id: string): string | undefined {
  return impliedParent(id) ?? workItem(workspace, id)?.parent;
}

/** The parent, its parent and so on, whether or not the plan declares them. */
export function lineAbove(workspace: Workspace, parent: string | undefined): string[] {
  const line = new Set(parent === undefined ? [] : [parent]);
  for (const id of line) line.add(parentOfId(workspace, id) ?? id);
  return [...line];
}

/** Where an id is declared with its title, rather than only given a status. */
export function declarationsOf(workspace: Workspace, id: string): WorkEntry[] {
  const entries = workspace.facts
    .get(workEntries, workKey(id))
    .filter((entry) => declares(entry) && !entry.source);
  return [...entries.filter(({ title }) => title), ...entries.filter(({ title }) => !title)];
}

export function comesBefore(id: string, other: string): boolean {
  return compareText(naturalKey(workKey(id)), naturalKey(workKey(other))) < 0;
}
