import { randomUUID } from 'node:crypto';
import * as vscode from 'vscode';
import { showCommit } from '../git';
import { open, pathWithin } from '../locations';
import { withoutLinks } from '../plain-text';
import type { Server } from '../server';
import { pageHtml } from './html';
import type { FromPage } from './messages';

export interface PanelOptions<Incoming> {
  readonly extensionUri: vscode.Uri;
  readonly server: Server;
  /** A folder of client/pages/. */
  readonly page: string;
  /** The repository that the page shows. It can open nothing outside it. */
  readonly root: string;
  readonly onMessage: (message: Incoming) => unknown;
}

/** Fills a webview panel with a page, carries typed messages both ways, and opens what the page links to. */
export class Panel<Incoming, Outgoing> {
  private isClosed = false;

  constructor(
    private readonly view: vscode.WebviewPanel,
    private readonly options: PanelOptions<Incoming>,
  ) {
    const { webview } = view;
    const folder = vscode.Uri.joinPath(options.extensionUri, 'dist', 'pages', options.page);
    const address = (name: string): string =>
      webview.asWebviewUri(vscode.Uri.joinPath(folder, name)).toString();
    view.iconPath = vscode.Uri.joinPath(options.extensionUri, 'media', 'icon.png');
    view.onDidDispose(() => (this.isClosed = true));
    webview.options = { enableScripts: true, enableForms: false, localResourceRoots: [folder] };
    webview.onDidReceiveMessage((message: FromPage<Incoming>) => {
      this.receive(message).catch((error: unknown) => {
        void vscode.window.showErrorMessage(withoutLinks(messageOf(error)));
      });
    });
    webview.html = pageHtml(options.root, {
      script: address('main.js'),
      style: address('style.css'),
      source: webview.cspSource,
      nonce: randomUUID(),
    });
  }

  post(message: Outgoing): void {
    if (!this.isClosed) void this.view.webview.postMessage(message);
  }

  private async receive(message: FromPage<Incoming>): Promise<unknown> {
    const { root, server, onMessage } = this.options;
    switch (message.type) {
      case 'own':
        return onMessage(message.message);
      case 'openCommit':
        return showCommit(vscode.Uri.parse(root), message.hash);
      case 'openWork': {
        const location = await server.request('versona/locateWork', { root, id: message.id });
        if (!location) throw new Error(`${message.id} is not in the plan.`);
        return this.receive({ type: 'openLocation', location });
      }
      case 'openLocation':
        if (pathWithin(root, vscode.Uri.parse(message.location.uri)) === undefined)
          throw new Error('This link leads outside the repository.');
        return open(message.location, { viewColumn: vscode.ViewColumn.Beside });
    }
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
