import { posix } from 'node:path';
import * as vscode from 'vscode';
import { NEIGHBOUR_SIGNS, type Sign } from './neighbour-signs';
import type { Server } from './server';

/** Starts the server once the workspace has Forge files, or signs of another tool's plans. Until then this watcher is all that runs. */
export function watchForForgeFiles(
  markers: readonly string[],
  server: Server,
  onOtherChange: vscode.Event<vscode.Uri[]>,
): vscode.Disposable {
  // A folder that is moved into place is reported without its contents, so each name on the way counts.
  const signs: Sign[] = [...markers.map((path) => ({ path })), ...NEIGHBOUR_SIGNS];
  const names = new Set([...signs.flatMap(({ path }) => path.split('/')), 'state.json', 'decisions.md']);
  const watcher = vscode.workspace.createFileSystemWatcher(`**/{${[...names].join(',')}}`, false, true, true);
  const look = async (): Promise<void> => {
    const folders = vscode.workspace.workspaceFolders ?? [];
    const found = await Promise.all(folders.map(({ uri }) => isInForgeRoot(uri, signs)));
    if (found.includes(true)) {
      watching.dispose();
      await server.start();
    } else {
      server.showAbsence();
    }
  };
  const watching = vscode.Disposable.from(
    watcher,
    watcher.onDidCreate(look),
    onOtherChange((uris) => uris.some(({ path }) => names.has(posix.basename(path))) && look()),
    vscode.workspace.onDidChangeWorkspaceFolders(look),
    // The editor does not watch the folders above the workspace.
    vscode.window.onDidChangeWindowState(({ focused }) => focused && look()),
  );
  void look();
  return watching;
}

/** Looks in the folder and those above it, no further than the top of its git repository. */
async function isInForgeRoot(folder: vscode.Uri, signs: readonly Sign[]): Promise<boolean> {
  if (folder.scheme !== 'file') return false;
  if ((await Promise.all(signs.map((sign) => shows(folder, sign)))).includes(true)) return true;
  const parent = vscode.Uri.joinPath(folder, '..');
  return parent.path !== folder.path && !(await exists(folder, '.git')) && isInForgeRoot(parent, signs);
}

async function shows(folder: vscode.Uri, { path, glob }: Sign): Promise<boolean> {
  if (!(await exists(folder, path))) return false;
  if (glob === undefined) return true;
  const pattern = new vscode.RelativePattern(vscode.Uri.joinPath(folder, path), glob);
  return (await vscode.workspace.findFiles(pattern, '**/node_modules/**', 1)).length > 0;
}

function exists(folder: vscode.Uri, path: string): Thenable<boolean> {
  return vscode.workspace.fs.stat(vscode.Uri.joinPath(folder, path)).then(
    () => true,
    () => false,
  );
}
