/** The workspace of the extension-host suite. Its tests share it, so each works in a session folder of its own. */
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import * as vscode from 'vscode';
import { eventually } from './host-runner';

export function pathOf(name: string) {
  return path.join(vscode.workspace.workspaceFolders![0]!.uri.fsPath, name);
}

/** Writes behind the editor's back, as an agent does. */
export function writeFile(name: string, text: string) {
  fs.mkdirSync(path.dirname(pathOf(name)), { recursive: true });
  fs.writeFileSync(pathOf(name), text);
}

export function openDocument(name: string) {
  return vscode.window.showTextDocument(vscode.Uri.file(pathOf(name)));
}

export function run<Result = Record<string, unknown>>(operation: string, input: object) {
  return vscode.commands.executeCommand<Result>(`versona.${operation.replaceAll(' ', '.')}`, input);
}

/** What every source reports on a file: Versona's as `code: underlined text`, another's by its message. */
export function findings(name: string) {
  const uri = vscode.Uri.file(pathOf(name));
  const open = vscode.workspace.textDocuments.find(
    (document) => document.isDirty && document.fileName === uri.fsPath,
  );
  return vscode.languages.getDiagnostics(uri).map(({ source, code, range, message }) => {
    if (source !== 'versona') return `${source}: ${message}`;
    const line = (open?.getText() ?? fs.readFileSync(uri.fsPath, 'utf8')).split('\n')[range.start.line];
    return `${typeof code === 'object' ? code.value : code}: ${line?.slice(range.start.character, range.end.character)}`;
  });
}

export function expectFindings(name: string, expected: string[]) {
  return eventually(() => assert.deepEqual(findings(name), expected));
}

export async function replaceInEditor(editor: vscode.TextEditor, text: string, replacement: string) {
  const { document } = editor;
  const offset = document.getText().indexOf(text);
  assert.notEqual(offset, -1);
  const range = new vscode.Range(document.positionAt(offset), document.positionAt(offset + text.length));
  assert.ok(await editor.edit((edit) => edit.replace(range, replacement)));
}

export function discardActiveEditor() {
  return vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
}
