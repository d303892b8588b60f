import * as vscode from 'vscode';
import { activeRoot } from '../commands/roots';
import { LINKED_COMMIT_KEY } from '../contributions';
import type { Server } from '../server';

/** Sums up the root of the active editor, and is hidden where there are no Forge files. */
export class StatusBar implements vscode.Disposable {
  private item?: vscode.StatusBarItem;
  private readonly subscription: vscode.Disposable;
  private root?: string;
  private updates = 0;

  constructor(private readonly server: Server) {
    this.subscription = vscode.Disposable.from(
      server.onDidChange(() => this.update()),
      vscode.window.onDidChangeActiveTextEditor(() => this.update()),
    );
  }

  dispose(): void {
    this.subscription.dispose();
    this.item?.dispose();
  }

  private async update(): Promise<void> {
    const update = ++this.updates;
    const roots = ((await this.server.peek('versona/roots', {})) ?? []).filter(({ isForge }) => isForge);
    this.root = (activeRoot(roots) ?? roots.find(({ uri }) => uri === this.root))?.uri;
    const status = await this.server.peek('versona/status', { root: this.root });
    if (update !== this.updates) return;
    void vscode.commands.executeCommand('setContext', LINKED_COMMIT_KEY, status?.hasLinkedCommit);
    if (!status) {
      this.item?.hide();
      return;
    }
    const item = (this.item ??= vscode.window.createStatusBarItem(
      'versona.status',
      vscode.StatusBarAlignment.Left,
    ));
    item.name = 'Versona';
    item.text = status.text;
    item.tooltip = new vscode.MarkdownString(status.tooltip, true);
    item.accessibilityInformation = { label: status.accessibleLabel, role: 'button' };
    item.command = { title: 'Open Dashboard', command: 'versona.dashboard', arguments: [this.root] };
    item.show();
  }
}
