import * as vscode from 'vscode';
import type { ViewName } from '../../../server/src/protocol';
import { emptyKey } from '../contributions';
import { openCommand } from '../locations';
import type { Server } from '../server';
import { Levels, lineOf } from './levels';
import type { Row } from './row';

const STATES = {
  collapsed: vscode.TreeItemCollapsibleState.Collapsed,
  expanded: vscode.TreeItemCollapsibleState.Expanded,
};

/**
 * Asks for one level at a time, and only while its view is visible. While a row refreshes, the editor loses clicks on
 * every row under it, so only those that have changed are refreshed, and from answers that are already here.
 */
export class TreeProvider implements vscode.TreeDataProvider<Row>, vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<Row[] | undefined>();
  readonly onDidChangeTreeData = this.changed.event;
  private readonly levels: Levels;
  private readonly subscription: vscode.Disposable;
  private readonly paintedAt = new WeakMap<Row, number>();
  private paints = 0;
  private isVisible = true;
  private isOutdated = false;
  private isUpdating = false;

  constructor(view: ViewName, server: Server) {
    this.levels = new Levels(async (parent) => {
      const nodes = await server.peek('versona/children', { view, parent });
      if (parent === undefined)
        void vscode.commands.executeCommand('setContext', emptyKey(view), nodes?.length === 0);
      return nodes ?? [];
    });
    this.subscription = server.onDidChange(() => {
      this.isOutdated = true;
      void this.catchUp();
    });
  }

  dispose(): void {
    this.subscription.dispose();
    this.changed.dispose();
  }

  setVisible(isVisible: boolean): void {
    this.isVisible = isVisible;
    void this.catchUp();
  }

  async getChildren(parent?: Row): Promise<Row[]> {
    const askedAt = this.paints;
    const rows = await this.levels.rowsUnder(parent);
    // After a refresh of a row above, the editor asks again, and would refuse the second answer as duplicates.
    return lineOf(parent).some((row) => row && (this.paintedAt.get(row) ?? 0) > askedAt) ? [] : rows;
  }

  getTreeItem(row: Row): vscode.TreeItem {
    this.paintedAt.set(row, ++this.paints);
    const { id, label, description, tooltip, icon, children, location, tags = [] } = row.node;
    const item = new vscode.TreeItem(label, children && STATES[children]);
    item.id = id;
    item.description = description;
    item.tooltip = tooltip && new vscode.MarkdownString(tooltip, true);
    item.accessibilityInformation = { label: description ? `${label}, ${description}` : label };
    item.contextValue = row.contextValue;
    if (icon)
      item.iconPath = new vscode.ThemeIcon(
        icon.id,
        icon.color ? new vscode.ThemeColor(icon.color) : undefined,
      );
    if (location && tags.includes('file')) item.resourceUri = vscode.Uri.parse(location.uri);
    if (tags.includes('import-record')) {
      item.command = { title: 'Review', command: 'versona.imports.review', arguments: [row] };
    } else if (location) item.command = openCommand(location);
    else if (tags.includes('commit')) {
      item.command = { title: 'Show Changes', command: 'versona.view.showCommit', arguments: [row] };
    }
    return item;
  }

  /** Changes that come during an update share the next one. */
  private async catchUp(): Promise<void> {
    if (!this.isOutdated || !this.isVisible || this.isUpdating) return;
    this.isOutdated = false;
    this.isUpdating = true;
    const changed = await this.levels.update().finally(() => (this.isUpdating = false));
    if (changed.length > 0)
      this.changed.fire(changed.every((row) => row !== undefined) ? changed : undefined);
    await this.catchUp();
  }
}
