import { posix } from 'node:path';
import * as vscode from 'vscode';
import type { Drop, Input, TreeNode, ViewName } from '../../../server/src/protocol';
import { chooseRoot } from '../commands/roots';
import type { Server } from '../server';
import type { Row } from './row';

const NODES = 'application/vnd.versona.nodes';
const FILES = 'text/uri-list';

/** The argument of a command that a drop runs. */
export class Dropped {
  constructor(
    readonly root: string,
    readonly input: Input,
  ) {}
}

/** What a drop does beside the rows of a view. The command asks for the rest. */
const ON_THE_VIEW: Partial<Record<ViewName, Drop>> = {
  evidence: { operation: 'evidence add', filesKey: 'file' },
};

/** Runs the operation that the row under the pointer names, or else the view's own. */
export function dropController(view: ViewName, server: Server): vscode.TreeDragAndDropController<Row> {
  return {
    dragMimeTypes: [NODES],
    dropMimeTypes: [NODES, FILES],

    handleDrag(rows, transfer) {
      transfer.set(NODES, new vscode.DataTransferItem(JSON.stringify(rows.map(({ node }) => node))));
    },

    async handleDrop(target, transfer) {
      const drop = target?.drop ?? ON_THE_VIEW[view];
      if (!drop) return;
      const nodes = JSON.parse((await transfer.get(NODES)?.asString()) || '[]') as TreeNode[];
      const uris = (await transfer.get(FILES)?.asString()) ?? '';
      const root = target?.node.root ?? nodes[0]?.root ?? (await chooseRoot(server, 'Add Files', false));
      if (root === undefined) return;
      const command = `versona.${drop.operation.replaceAll(' ', '.')}`;
      for (const given of inputsOf(drop, root, nodes, uris))
        await vscode.commands.executeCommand(command, new Dropped(root, { ...given, ...drop.input }));
    },
  };
}

function inputsOf(
  { operation, nodeTag, filesKey }: Drop,
  root: string,
  nodes: readonly TreeNode[],
  uris: string,
): (Input | undefined)[] {
  if (nodes.length === 0) {
    const paths = pathsIn(uris, vscode.Uri.parse(root));
    return filesKey !== undefined && paths.length > 0 ? [{ [filesKey]: paths }] : [];
  }
  return (
    nodes
      // A node that takes the same drop is there already, and was only moved about.
      .filter((node) => node.root === root && node.drop?.operation !== operation)
      .filter((node) => nodeTag !== undefined && node.tags?.includes(nodeTag))
      .map((node) => node.input)
  );
}

/** From the root. One that lies outside it starts with `..`. */
function pathsIn(uriList: string, root: vscode.Uri): string[] {
  return uriList
    .split(/\r?\n/)
    .filter((line) => line !== '' && !line.startsWith('#'))
    .map((line) => posix.relative(root.path, vscode.Uri.parse(line).path));
}
