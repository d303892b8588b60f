import { isDeepStrictEqual } from 'node:util';
import type { TreeNode } from '../../../server/src/protocol';
import { Row } from './row';

/** A row, or undefined for the top of the tree. */
export type Parent = Row | undefined;

interface Level {
  rows: Promise<Row[]>;
  /** False once the editor has been told to forget it. It is kept a while, as the editor may ask straight back. */
  isHeld: boolean;
}

/** The part of a tree that the editor has asked for. */
export class Levels {
  private readonly levels = new Map<Parent, Level>();

  constructor(private readonly fetch: (parentId: string | undefined) => Promise<TreeNode[]>) {}

  rowsUnder(parent: Parent): Promise<Row[]> {
    const rows =
      this.levels.get(parent)?.rows ??
      this.fetch(parent?.node.id).then((nodes) => nodes.map((node) => new Row(node, parent)));
    this.levels.set(parent, { rows, isHeld: true });
    return rows;
  }

  /** Fetches each level again, and gives the rows that look different or have other rows under them. */
  async update(): Promise<Parent[]> {
    for (const [parent, { isHeld }] of this.levels) if (!isHeld) this.levels.delete(parent);
    const fetched = await Promise.all(
      [...this.levels].map(async ([parent, level]) => {
        const [rows, nodes] = await Promise.all([level.rows, this.fetch(parent?.node.id)]);
        return { parent, rows, nodes };
      }),
    );
    const changed = new Set(fetched.flatMap(({ parent, rows, nodes }) => this.replace(parent, rows, nodes)));
    for (const [parent, level] of this.levels) {
      if (lineOf(parent).some((above) => changed.has(above))) level.isHeld = false;
    }
    return [...changed].filter((row) => !lineOf(row).some((above) => above !== row && changed.has(above)));
  }

  private replace(parent: Parent, before: readonly Row[], nodes: readonly TreeNode[]): Parent[] {
    const known = new Map(before.map((row) => [row.node.id, row]));
    const changed: Parent[] = [];
    const rows = nodes.map((node) => {
      const row = known.get(node.id) ?? new Row(node, parent);
      if (!isDeepStrictEqual(row.node, node)) changed.push(row);
      row.node = node;
      return row;
    });
    this.levels.set(parent, { rows: Promise.resolve(rows), isHeld: true });
    const isSameList = rows.length === before.length && rows.every((row, index) => row === before[index]);
    return isSameList ? changed : [parent];
  }
}

/** The row itself, each row above it, and the top. */
export function lineOf(row: Parent): Parent[] {
  return row ? [row, ...lineOf(row.parent)] : [undefined];
}
