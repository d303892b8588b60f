import nodePath from 'node:path';
import { type Diagnostic, DiagnosticSeverity } from 'vscode-languageserver';
import type { Finding, Severity } from '../rules/rule';
import type { Editor } from './editor';
import type { Root } from './root';
import { uriOf } from './uris';

const SEVERITIES: Record<Severity, DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
};

export function toDiagnostic(root: Root, { at, code, severity, message, related }: Finding): Diagnostic {
  // The server runs as dist/cli.js, and the manual is packaged beside dist/.
  const manual = uriOf(nodePath.join(__dirname, '..', 'docs', 'rules.md'));
  return {
    range: at.file.range(at.span),
    severity: SEVERITIES[severity],
    source: 'versona',
    code,
    codeDescription: { href: `${manual}#${code}` },
    message,
    relatedInformation: related?.map((other) => ({
      location: root.locationOf(other.at),
      message: other.message,
    })),
  };
}

/**
 * Sends a file's diagnostics only when they differ from those that the editor has, or when its text has changed
 * since: an editor moves its underlines with the text, even with a reload that they were already made for.
 */
export class Publisher {
  private readonly sent = new Map<string, { readonly spelling: string; readonly json: string }>();

  constructor(private readonly editor: Editor) {}

  publish(uri: string, diagnostics: Diagnostic[]): void {
    const last = this.sent.get(uri);
    const document = this.editor.documentAt(uri);
    const spelling = document?.uri ?? last?.spelling ?? uri;
    const json = JSON.stringify([document?.version, diagnostics]);
    if (last ? last.json === json && last.spelling === spelling : diagnostics.length === 0) return;
    if (last && last.spelling !== spelling) this.send(last.spelling, []);
    this.send(spelling, diagnostics);
    if (diagnostics.length > 0) this.sent.set(uri, { spelling, json });
    else this.sent.delete(uri);
  }

  clear(): void {
    for (const uri of [...this.sent.keys()]) this.publish(uri, []);
  }

  private send(uri: string, diagnostics: Diagnostic[]): void {
    this.editor.inBackground(this.editor.connection.sendDiagnostics({ uri, diagnostics }));
  }
}
