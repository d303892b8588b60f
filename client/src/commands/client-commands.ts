import * as vscode from 'vscode';
import type { TreeNode } from '../../../server/src/protocol';
import type { ClientCommand } from '../contributions';
import { showCommit } from '../git';
import { open, pathWithin } from '../locations';
import type { Server } from '../server';
import { Row } from '../views/tree-provider';

type Handler = (argument: unknown) => unknown;

export function clientHandlers(server: Server): Record<ClientCommand, Handler> {
  const { clipboard } = vscode.env;
  return {
    'view.refresh': async () => {
      for (const { uri } of await server.request('versona/roots', {}))
        server.fileChanged(vscode.Uri.parse(uri));
      server.notify('versona/gitChanged');
      server.refresh();
    },
    'view.showCommit': onNode(
      ({ root, copyText }) => copyText && showCommit(vscode.Uri.parse(root), copyText),
    ),
    'view.openToSide': onNode(
      ({ location }) => location && open(location, { viewColumn: vscode.ViewColumn.Beside }),
    ),
    'view.reveal': onNode(
      ({ location }) =>
        location && vscode.commands.executeCommand('revealInExplorer', vscode.Uri.parse(location.uri)),
    ),
    'view.copyId': onNode(({ copyText }) => copyText && clipboard.writeText(copyText)),
    'view.copyPath': onNode(
      ({ root, location }) =>
        location && clipboard.writeText(pathWithin(root, vscode.Uri.parse(location.uri)) ?? ''),
    ),
    'server.restart': () => server.restart(),
    'server.showLog': () => server.log.show(),
  };
}

function onNode(handle: (node: TreeNode) => unknown): Handler {
  return (argument) => (argument instanceof Row ? handle(argument.node) : undefined);
}
