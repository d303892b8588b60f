import * as vscode from 'vscode';
import { pathWithin } from '../locations';
import type { Server } from '../server';
import { Dropped } from '../views/drop';
import { rootHolding } from './roots';

/** Opens a session whose inputs are the files that are selected in the Explorer. */
export async function openSessionOn(server: Server, selection: readonly unknown[]): Promise<unknown> {
  const files = selection.filter((each) => each instanceof vscode.Uri);
  const roots = (await server.request('versona/roots', {})).filter(({ isForge }) => isForge);
  const root = rootHolding(roots, files[0])?.uri;
  if (root === undefined) return vscode.window.showErrorMessage('Select files inside a Forge repository.');
  // One that lies outside the root keeps its whole path, for the operation to refuse.
  const input = files.map((file) => pathWithin(root, file) ?? file.fsPath);
  return vscode.commands.executeCommand('versona.session.open', new Dropped(root, { input }));
}
