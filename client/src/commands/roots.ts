import * as vscode from 'vscode';
import type { Root } from '../../../server/src/protocol';
import { pathWithin } from '../locations';
import { withoutIcons } from '../plain-text';
import type { Server } from '../server';

/** The innermost root that holds the active editor's file. */
export function activeRoot(roots: readonly Root[]): Root | undefined {
  return rootHolding(roots, vscode.window.activeTextEditor?.document.uri);
}

export function rootHolding(roots: readonly Root[], file: vscode.Uri | undefined): Root | undefined {
  return roots
    .filter(({ uri }) => file && pathWithin(uri, file) !== undefined)
    .sort((a, b) => b.uri.length - a.uri.length)[0];
}

/** Undefined when the user is asked, and declines. */
export async function chooseRoot(
  server: Server,
  title: string,
  worksAnywhere: boolean,
): Promise<string | undefined> {
  const all = await server.request('versona/roots', {});
  if (all.length === 0) throw new Error('Open the folder of a repository first.');
  const forge = all.filter(({ isForge }) => isForge);
  const roots = worksAnywhere || forge.length === 0 ? all : forge;
  const obvious = roots.length === 1 ? roots[0] : activeRoot(roots);
  if (obvious) return obvious.uri;
  const picked = await vscode.window.showQuickPick(
    roots.map(({ name, uri }) => ({
      label: withoutIcons(name),
      description: vscode.Uri.parse(uri).fsPath,
      uri,
    })),
    { title, placeHolder: 'In which repository?' },
  );
  return picked?.uri;
}
