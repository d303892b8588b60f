import { type Located, lineOf } from '../../text/text-file';
import type { Workspace } from '../../workspace/workspace';
import type { Style } from '../style';

export interface ListItem {
  readonly id: string;
  readonly title: string;
  readonly file: string;
  readonly line: number;
  readonly status?: string;
}

/** One thing that `list` can list. */
export interface ListKind<Item extends ListItem = ListItem> {
  /** What `--status` may be. */
  readonly statuses: readonly string[];
  /** What to say where the workspace has none: where they would be found, and how to make one. */
  readonly whenEmpty: string;
  items(workspace: Workspace): Item[];
  /** The work items that `--ref` finds it by. */
  refsOf(item: Item, workspace: Workspace): readonly string[];
  lines(items: readonly Item[], style: Style): string[];
}

export function listItem({ id, title, at }: { id: string; title: string; at: Located }): ListItem {
  return { id, title, file: at.file.path, line: lineOf(at) };
}
