import * as vscode from 'vscode';
import { VIEW_NAMES, viewId } from '../contributions';
import type { Server } from '../server';
import { dropController } from './drop';
import { TreeProvider } from './tree-provider';

export function createTrees(server: Server): { dispose(): unknown }[] {
  return VIEW_NAMES.flatMap((view) => {
    const provider = new TreeProvider(view, server);
    return [
      provider,
      vscode.window.createTreeView(viewId(view), {
        treeDataProvider: provider,
        showCollapseAll: true,
        dragAndDropController: dropController,
      }),
    ];
  });
}
