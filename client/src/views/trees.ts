import * as vscode from 'vscode';
import { HAS_PENDING_IMPORTS, VIEW_NAMES, viewId } from '../contributions';
import type { Server } from '../server';
import { dropController } from './drop';
import { TreeProvider } from './tree-provider';

export function createTrees(server: Server): { dispose(): unknown }[] {
  const trees = VIEW_NAMES.flatMap((view) => {
    const provider = new TreeProvider(view, server);
    const tree = vscode.window.createTreeView(viewId(view), {
      treeDataProvider: provider,
      showCollapseAll: true,
      dragAndDropController: dropController(view, server),
    });
    return [provider, tree, tree.onDidChangeVisibility(({ visible }) => provider.setVisible(visible))];
  });
  return [...trees, server.onDidChange(() => void showQueueIfFilled(server))];
}

/** A hidden view is never asked for its rows, so it cannot learn by itself that it has some. */
async function showQueueIfFilled(server: Server): Promise<void> {
  const rows = await server.peek('versona/children', { view: 'imports' }).catch(() => undefined);
  await vscode.commands.executeCommand('setContext', HAS_PENDING_IMPORTS, Boolean(rows?.length));
}
