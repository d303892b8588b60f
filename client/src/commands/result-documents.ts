import * as vscode from 'vscode';

const SCHEME = 'versona';

/** Read-only documents, one for each command, that hold its latest result. */
export class ResultDocuments implements vscode.TextDocumentContentProvider, vscode.Disposable {
  private readonly texts = new Map<string, string>();
  private readonly changed = new vscode.EventEmitter<vscode.Uri>();
  readonly onDidChange = this.changed.event;
  private readonly registration = vscode.workspace.registerTextDocumentContentProvider(SCHEME, this);

  provideTextDocumentContent(uri: vscode.Uri): string {
    return this.texts.get(uri.path) ?? 'Run the command again to see its result.';
  }

  async show(title: string, text: string): Promise<void> {
    const uri = vscode.Uri.from({
      scheme: SCHEME,
      path: `/${title.replaceAll('/', ' ')}${extensionFor(text)}`,
    });
    this.texts.set(uri.path, text);
    this.changed.fire(uri);
    await vscode.window.showTextDocument(uri, { preview: true });
  }

  dispose(): void {
    this.registration.dispose();
    this.changed.dispose();
  }
}

/** The editor picks a language, and offers its preview, by a document's name. */
function extensionFor(text: string): string {
  if (text.startsWith('# ')) return '.md';
  return text.startsWith('<!doctype html>') ? '.html' : '';
}
