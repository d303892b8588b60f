import { posix } from 'node:path';
import * as vscode from 'vscode';
import type { Input, TreeNode } from '../../../server/src/protocol';
import type { Row } from './tree-provider';

const NODES = 'application/vnd.versona.nodes';
const FILES = 'text/uri-list';

/** The argument of a command that a drop runs. */
export class Dropped {
  constructor(
    readonly root: string,
    readonly input: Input,
  ) {}
}

/** Runs the operation that the node under the pointer names. */
export const dropController: vscode.TreeDragAndDropController<Row> = {
  dragMimeTypes: [NODES],
  dropMimeTypes: [NODES, FILES],

  handleDrag(rows, transfer) {
    transfer.set(NODES, new vscode.DataTransferItem(JSON.stringify(rows.map(({ node }) => node))));
  },

  async handleDrop(target, transfer) {
    if (!target?.node.drop) return;
    const { root, drop } = target.node;
    const { operation, input, nodeTag, filesKey } = drop;
    const nodes = JSON.parse((await transfer.get(NODES)?.asString()) || '[]') as TreeNode[];
    const inputs = nodes
      // A node that takes the same drop is there already, and was only moved about.
      .filter((node) => node.root === root && node.drop?.operation !== operation)
      .filter((node) => nodeTag !== undefined && node.tags?.includes(nodeTag))
      .map((node) => node.input);
    const paths = pathsIn((await transfer.get(FILES)?.asString()) ?? '', vscode.Uri.parse(root));
    if (filesKey !== undefined && nodes.length === 0 && paths.length > 0) inputs.push({ [filesKey]: paths });
    for (const given of inputs) {
      const command = `versona.${operation.replaceAll(' ', '.')}`;
      await vscode.commands.executeCommand(command, new Dropped(root, { ...given, ...input }));
    }
  },
};

/** From the root. One that lies outside it starts with `..`, for the operation to refuse. */
function pathsIn(uriList: string, root: vscode.Uri): string[] {
  return uriList
    .split(/\r?\n/)
    .filter((line) => line !== '' && !line.startsWith('#'))
    .map((line) => posix.relative(root.path, vscode.Uri.parse(line).path));
}
