import * as vscode from 'vscode';
import type { OperationCall } from '../../../server/src/protocol';
import { open } from '../locations';
import { withoutLinks } from '../plain-text';
import type { Server } from '../server';
import { DiagramPanel, type Subject } from './diagram-panel';

/** Opens traces and previews, at most one panel for each. */
export class Diagrams {
  private readonly views = new Map<string, vscode.WebviewPanel>();

  constructor(
    private readonly extensionUri: vscode.Uri,
    private readonly server: Server,
  ) {}

  trace(root: string, id: string): void {
    const { server } = this;
    this.open({
      key: `${root} ${id}`,
      title: `Trace ${id}`,
      root,
      column: vscode.ViewColumn.Active,
      // Drawing would start a server that has stopped.
      onDidChange: (listener) => server.onDidChange(() => (server.isRunning ? listener() : undefined)),
      draw: () => server.request('versona/drawTrace', { root, id }),
      export: () => exportFrom(server, { root, operation: 'diagram trace', input: { id } }),
    });
  }

  /** The argument may be a file's Uri. Without one, it is the file in the active editor. */
  preview(argument: unknown): void {
    const uri = argument instanceof vscode.Uri ? argument : vscode.window.activeTextEditor?.document.uri;
    if (!uri || !/\.json$/i.test(uri.path)) throw new Error('Open a .diagram.json file first.');
    const { server } = this;
    const [key, name] = [uri.toString(), uri.path.replace(/^.*\//, '')];
    const document = (): Thenable<vscode.TextDocument> => vscode.workspace.openTextDocument(uri);
    this.open({
      key,
      title: `Preview ${name}`,
      root: vscode.Uri.joinPath(uri, '..').toString(),
      column: vscode.ViewColumn.Beside,
      onDidChange: (listener) =>
        vscode.workspace.onDidChangeTextDocument((event) => {
          if (event.document.uri.toString() === key) listener();
        }),
      draw: async () =>
        server.request('versona/drawDiagram', { uri: key, name, text: (await document()).getText() }),
      export: async () => {
        await (await document()).save();
        await exportFrom(server, { root: key, operation: 'diagram render', input: { file: uri.fsPath } });
      },
    });
  }

  private open(subject: Subject): void {
    const existing = this.views.get(subject.key);
    if (existing) {
      existing.reveal();
      return;
    }
    const place = { viewColumn: subject.column, preserveFocus: subject.column === vscode.ViewColumn.Beside };
    const view = vscode.window.createWebviewPanel('versona.diagram', subject.title, place, {
      retainContextWhenHidden: true,
    });
    const panel = new DiagramPanel(view, subject, this.extensionUri, this.server);
    this.views.set(subject.key, view);
    view.onDidDispose(() => {
      panel.dispose();
      this.views.delete(subject.key);
    });
  }
}

/** Not through the command, which would ask which of several repositories is meant. */
async function exportFrom(server: Server, call: OperationCall): Promise<void> {
  const outcome = await server.request('versona/run', call);
  if ('error' in outcome) throw new Error(outcome.error.message);
  const answer = await vscode.window.showInformationMessage(withoutLinks(outcome.text), 'Open');
  if (answer && outcome.reveal) await open(outcome.reveal, { preview: false });
}
