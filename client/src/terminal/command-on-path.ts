import path from 'node:path';
import type * as vscode from 'vscode';
import { shimsFor, writeShims } from './shims';

/** Puts the bundled `versona` last on the PATH, so that one which the user installed comes first. */
export async function putCommandOnPath(context: vscode.ExtensionContext): Promise<void> {
  const folder = path.join(context.globalStorageUri.fsPath, 'bin');
  const entry = path.delimiter + folder;
  const terminals = context.environmentVariableCollection;
  terminals.description = 'Adds the `versona` command';
  // A login shell may set PATH anew, after which shell integration adds the folder again.
  terminals.append('PATH', entry, { applyAtProcessCreation: true, applyAtShellIntegration: true });
  // The Source Control view runs git, and so the commit hook, with this process's environment.
  if (!process.env.PATH?.includes(entry)) process.env.PATH = (process.env.PATH ?? '') + entry;
  await writeShims(
    folder,
    shimsFor(process.execPath, context.asAbsolutePath('dist/cli.js'), process.platform),
  );
}
