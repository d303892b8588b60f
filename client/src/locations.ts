import * as vscode from 'vscode';
import type { FileLocation } from '../../server/src/protocol';

/** The editor's own command, which also opens images and other files that are not text. */
export function openCommand(
  { uri, range }: FileLocation,
  options: vscode.TextDocumentShowOptions = {},
): Required<Pick<vscode.Command, 'title' | 'command'>> & { arguments: unknown[] } {
  const start = range && new vscode.Position(range.start.line, range.start.character);
  const selection = start && new vscode.Range(start, start);
  return {
    title: 'Open',
    command: 'vscode.open',
    arguments: [vscode.Uri.parse(uri), { ...options, selection }],
  };
}

export async function open(location: FileLocation, options: vscode.TextDocumentShowOptions): Promise<void> {
  const call = openCommand(location, options);
  await vscode.commands.executeCommand(call.command, ...call.arguments);
}

/** Opens a file that was just written. The editor does not watch every new folder, so it may still hold the old text. */
export async function openAfresh(location: FileLocation): Promise<void> {
  const options = { preview: false };
  await open(location, options);
  const uri = vscode.Uri.parse(location.uri);
  const shown = (): vscode.TextDocument | undefined => {
    const document = vscode.window.activeTextEditor?.document;
    return document?.uri.toString() === uri.toString() && !document.isDirty ? document : undefined;
  };
  const onDisk = shown() && new TextDecoder().decode(await vscode.workspace.fs.readFile(uri));
  if (onDisk === undefined || (shown()?.getText() ?? onDisk) === onDisk) return;
  await vscode.commands.executeCommand('workbench.action.files.revert');
  await open(location, options);
}

/** The path from a folder to a file in it, or undefined for a file elsewhere. */
export function pathWithin(folder: string, file: vscode.Uri): string | undefined {
  const prefix = folder.endsWith('/') ? folder : `${folder}/`;
  const [outer, inner] = [vscode.Uri.parse(prefix).toString(), file.toString()];
  return inner.startsWith(outer) ? decodeURIComponent(inner.slice(outer.length)) : undefined;
}
