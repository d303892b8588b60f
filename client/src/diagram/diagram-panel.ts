import * as vscode from 'vscode';
import type { Drawn } from '../../../server/src/protocol';
import type { Server } from '../server';
import { messageOf, Panel } from '../webview/panel';
import type { FromDiagram, ToDiagram } from './messages';

/** Long enough to let a word be typed. */
const PAUSE_MS = 200;

/** What a panel shows: a trace, or a file of diagram IR. */
export interface Subject {
  /** Tells it from every other. */
  readonly key: string;
  readonly title: string;
  /** The folder that its links may lead into. */
  readonly root: string;
  readonly column: vscode.ViewColumn;
  readonly onDidChange: (listener: () => void) => vscode.Disposable;
  draw(): Promise<Drawn>;
  export(): Thenable<unknown>;
}

/** Keeps a page supplied with the latest picture of its subject. */
export class DiagramPanel implements vscode.Disposable {
  private readonly panel: Panel<FromDiagram, ToDiagram>;
  private readonly subscription: vscode.Disposable;
  private timer?: NodeJS.Timeout;
  private isOutdated = false;
  private isDrawing = false;

  constructor(
    private readonly view: vscode.WebviewPanel,
    private readonly subject: Subject,
    extensionUri: vscode.Uri,
    server: Server,
  ) {
    this.panel = new Panel(view, {
      extensionUri,
      server,
      page: 'diagram',
      root: subject.root,
      onMessage: ({ type }) => (type === 'export' ? subject.export() : this.redraw(0)),
    });
    this.subscription = vscode.Disposable.from(
      subject.onDidChange(() => this.redraw(PAUSE_MS)),
      view.onDidChangeViewState(() => void this.catchUp()),
    );
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.isOutdated = false;
    this.subscription.dispose();
  }

  private redraw(delay: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.isOutdated = true;
      void this.catchUp();
    }, delay);
  }

  /** One picture at a time, so that an old one never lands on a newer. */
  private async catchUp(): Promise<void> {
    if (!this.isOutdated || this.isDrawing || !this.view.visible) return;
    this.isOutdated = false;
    this.isDrawing = true;
    this.panel.post(await this.subject.draw().catch((error: unknown) => ({ problem: messageOf(error) })));
    this.isDrawing = false;
    await this.catchUp();
  }
}
