import * as vscode from 'vscode';
import type { Server } from '../server';
import type { SavedPage } from '../webview/messages';
import { DashboardPanel } from './dashboard-panel';

const VIEW_TYPE = 'versona.dashboard';

/** Keeps at most one dashboard open for each root, and brings them back when the window is reloaded. */
export class Dashboards implements vscode.Disposable {
  private readonly views = new Map<string, vscode.WebviewPanel>();
  private readonly serializer: vscode.Disposable;

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly server: Server,
  ) {
    this.serializer = vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, {
      deserializeWebviewPanel: (view, saved: SavedPage | undefined) => {
        if (saved && !this.views.has(saved.root)) this.adopt(view, saved.root);
        else view.dispose();
        return Promise.resolve();
      },
    });
  }

  open(root: string): void {
    const existing = this.views.get(root);
    if (existing) {
      existing.reveal();
      return;
    }
    // A commit opens over the dashboard, and the way back should lead to the same place in the list.
    const options = { retainContextWhenHidden: true };
    this.adopt(
      vscode.window.createWebviewPanel(VIEW_TYPE, 'Dashboard', vscode.ViewColumn.Active, options),
      root,
    );
  }

  dispose(): void {
    this.serializer.dispose();
  }

  private adopt(view: vscode.WebviewPanel, root: string): void {
    const dashboard = new DashboardPanel(view, root, this.context, this.server);
    this.views.set(root, view);
    view.onDidDispose(() => {
      dashboard.dispose();
      this.views.delete(root);
    });
  }
}
