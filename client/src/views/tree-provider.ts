import { isDeepStrictEqual } from 'node:util';
import * as vscode from 'vscode';
import type { Drop, TreeNode, ViewName } from '../../../server/src/protocol';
import { COPYABLE, LOCATED } from '../contributions';
import { openCommand } from '../locations';
import type { Server } from '../server';

/** A row of a view. It is a class so that a command can tell it from an operation's input. */
export class Row {
  /** Files that are dropped on a row go to the nearest row above it that takes them. */
  readonly drop?: Drop;

  constructor(
    readonly node: TreeNode,
    parent?: Row,
  ) {
    this.drop = node.drop ?? (parent?.drop?.filesKey === undefined ? undefined : parent.drop);
  }

  get contextValue(): string {
    const { tags = [], location, copyText } = this.node;
    const hasId = copyText !== undefined && !tags.includes('file');
    return [...tags, location && LOCATED, hasId && COPYABLE].filter(Boolean).join(' ');
  }
}

const STATES = {
  collapsed: vscode.TreeItemCollapsibleState.Collapsed,
  expanded: vscode.TreeItemCollapsibleState.Expanded,
};

/** Asks for one level at a time, and only while its view is visible. */
export class TreeProvider implements vscode.TreeDataProvider<Row>, vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChangeTreeData = this.changed.event;
  /** The levels that the editor holds, by the id of their parent. */
  private readonly shown = new Map<string | undefined, Promise<TreeNode[]>>();
  private readonly subscription: vscode.Disposable;

  constructor(
    private readonly view: ViewName,
    private readonly server: Server,
  ) {
    this.subscription = server.onDidChange(() => this.refreshIfOutdated());
  }

  dispose(): void {
    this.subscription.dispose();
    this.changed.dispose();
  }

  async getChildren(parent?: Row): Promise<Row[]> {
    const nodes = this.fetch(parent?.node.id);
    this.shown.set(parent?.node.id, nodes);
    return (await nodes).map((node) => new Row(node, parent));
  }

  getTreeItem(row: Row): vscode.TreeItem {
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

  /** While a tree refreshes, the editor loses clicks on its rows, so it refreshes only to show something new. */
  private async refreshIfOutdated(): Promise<void> {
    const comparisons = [...this.shown].map(async ([parent, nodes]) =>
      isDeepStrictEqual(...(await Promise.all([nodes, this.fetch(parent)]))),
    );
    const areCurrent = await Promise.all(comparisons).catch(() => [false]);
    if (areCurrent.every(Boolean)) return;
    this.shown.clear();
    this.changed.fire();
  }

  private async fetch(parent: string | undefined): Promise<TreeNode[]> {
    return (await this.server.peek('versona/children', { view: this.view, parent })) ?? [];
  }
}
