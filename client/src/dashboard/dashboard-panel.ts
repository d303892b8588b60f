import * as vscode from 'vscode';
import type { DashboardQuery } from '../../../server/src/protocol';
import type { Server } from '../server';
import { messageOf, Panel } from '../webview/panel';
import type { FromDashboard, ToDashboard } from './messages';
import { copyStandup } from './standup';

/** Holds one dashboard's query, and keeps its page supplied with the server's answer. */
export class DashboardPanel implements vscode.Disposable {
  private readonly panel: Panel<FromDashboard, ToDashboard>;
  private readonly subscription: vscode.Disposable;
  private query: DashboardQuery;
  private loading?: vscode.CancellationTokenSource;
  private isOutdated = false;
  /** Until the page is ready, and after Cancel, only the user starts a read. */
  private isPaused = true;

  constructor(
    private readonly view: vscode.WebviewPanel,
    private readonly root: string,
    private readonly context: vscode.ExtensionContext,
    private readonly server: Server,
  ) {
    this.query = context.workspaceState.get(this.storageKey, {});
    this.panel = new Panel(view, {
      extensionUri: context.extensionUri,
      server,
      page: 'dashboard',
      root,
      onMessage: (message) => this.receive(message),
    });
    this.subscription = vscode.Disposable.from(
      server.onDidChange(() => {
        this.isOutdated = true;
        this.catchUp();
      }),
      view.onDidChangeViewState(() => this.catchUp()),
    );
  }

  dispose(): void {
    this.pause();
    this.subscription.dispose();
  }

  private get storageKey(): string {
    return `dashboard:${this.root}`;
  }

  private async receive(message: FromDashboard): Promise<void> {
    switch (message.type) {
      case 'ready':
      case 'retry':
        return this.load();
      case 'query':
        return this.change(message.change);
      case 'closeCommits':
        return this.change({ selection: undefined });
      case 'cancel':
        this.pause();
        {
          this.panel.post({ type: 'stopped', reason: 'Reading the history was cancelled.' });
          return;
        }
      case 'copyStandup':
        return copyStandup(this.server, this.root, this.query.scope);
    }
  }

  private async change(change: DashboardQuery): Promise<void> {
    this.query = { ...this.query, ...change };
    const { window, scope, contributor, order } = this.query;
    await Promise.all([
      this.load(),
      this.context.workspaceState.update(this.storageKey, { window, scope, contributor, order }),
    ]);
  }

  /** A change waits for the read under way, or a long one would never end while files are being saved. */
  private catchUp(): void {
    if (this.isOutdated && !this.isPaused && !this.loading && this.view.visible && this.server.isRunning)
      void this.load();
  }

  private pause(): void {
    this.isPaused = true;
    this.loading?.cancel();
    this.loading = undefined;
  }

  private async load(): Promise<void> {
    const { root, query, loading: earlier } = this;
    const loading = (this.loading = new vscode.CancellationTokenSource());
    this.isOutdated = this.isPaused = false;
    this.panel.post({ type: 'loading' });
    const answer = this.server.request('versona/dashboard', { root, query }, loading.token).then(
      (data): ToDashboard => ({ type: 'data', query, data }),
      (error: unknown): ToDashboard => ({ type: 'stopped', reason: messageOf(error) }),
    );
    earlier?.cancel();
    const message = await answer;
    loading.dispose();
    if (this.loading !== loading) return;
    this.loading = undefined;
    if (message.type === 'data') this.view.title = `Dashboard: ${message.data.name}`;
    this.panel.post(message);
    this.catchUp();
  }
}
