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

/** The path from a folder to a file in it, or undefined for a file elsewhere. */
export function pathWithin(folder: string, file: vscode.Uri): string | undefined {
  const prefix = folder.endsWith('/') ? folder : `${folder}/`;
  const [outer, inner] = [vscode.Uri.parse(prefix).toString(), file.toString()];
  return inner.startsWith(outer) ? decodeURIComponent(inner.slice(outer.length)) : undefined;
}
