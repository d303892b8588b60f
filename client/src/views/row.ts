import type { Drop, TreeNode } from '../../../server/src/protocol';
import { COPYABLE, LOCATED } from '../contributions';

/** A row of a view. It is a class so that a command can tell it from an operation's input. */
export class Row {
  constructor(
    /** Replaced when what it shows changes, as the editor knows a row by its identity. */
    public node: TreeNode,
    readonly parent?: Row,
  ) {}

  /** Files that are dropped on a row go to the nearest row above it that takes them. */
  get drop(): Drop | undefined {
    const above = this.parent?.drop;
    return this.node.drop ?? (above?.filesKey === undefined ? undefined : above);
  }

  get contextValue(): string {
    const { tags = [], location, copyText } = this.node;
    const hasId = copyText !== undefined && !tags.includes('file');
    return [...tags, location && LOCATED, hasId && COPYABLE].filter(Boolean).join(' ');
  }
}
