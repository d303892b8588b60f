import fs from 'node:fs';
import path from 'node:path';
import * as vscode from 'vscode';

const SKIPPED = /(^|\/)(\.git|node_modules)(\/|$)/;
/** As long as the language client gathers the editor's own events. */
const GATHERING_MS = 250;

/**
 * On Linux the editor reports a new folder but never watches the folders that were already in it, which is what
 * `mkdir -p`, a rename and `git checkout` all make. This watches those, in the parts of the tree that hold Forge files.
 */
export class NewFolders implements vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<vscode.Uri[]>();
  readonly onDidChange = this.changed.event;
  private readonly watchers = new Map<string, fs.FSWatcher>();
  private readonly editorWatcher?: vscode.FileSystemWatcher;
  private readonly gathered = new Set<string>();
  private timer?: NodeJS.Timeout;

  constructor(markers: readonly string[]) {
    if (process.platform !== 'linux') return;
    const tops = new Set(markers.flatMap((marker) => marker.split('/', 1)));
    const globs = [...tops].flatMap((top) => [`**/${top}`, `**/${top}/**`]);
    this.editorWatcher = vscode.workspace.createFileSystemWatcher(`{${globs.join(',')}}`);
    this.editorWatcher.onDidCreate(({ fsPath }) => this.renew(fsPath));
    // A folder that is deleted and made again at once is reported as changed.
    this.editorWatcher.onDidChange(({ fsPath }) => this.renew(fsPath));
    this.editorWatcher.onDidDelete(({ fsPath }) => this.renew(fsPath));
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.editorWatcher?.dispose();
    this.watchers.forEach((watcher) => watcher.close());
    this.changed.dispose();
  }

  private report(entry: string): void {
    if (this.gathered.size === 0) {
      this.timer = setTimeout(() => {
        const entries = [...this.gathered];
        this.gathered.clear();
        this.changed.fire(entries.map((each) => vscode.Uri.file(each)));
      }, GATHERING_MS);
    }
    this.gathered.add(entry);
  }

  /** What is at this path now, if anything, may not be the folder that was being watched. */
  private renew(entry: string): void {
    if (this.watchers.has(entry)) {
      for (const [folder, watcher] of this.watchers) {
        if (folder !== entry && !folder.startsWith(`${entry}/`)) continue;
        watcher.close();
        this.watchers.delete(folder);
      }
    }
    this.watch(entry);
  }

  private watch(folder: string): void {
    if (SKIPPED.test(folder)) return;
    try {
      if (!fs.lstatSync(folder).isDirectory()) return;
      const watcher = fs.watch(folder, (kind, name) => {
        const entry = path.join(folder, name ?? '');
        if (kind === 'rename') this.renew(entry);
        this.report(entry);
      });
      this.watchers.get(folder)?.close();
      this.watchers.set(
        folder,
        watcher.on('error', () => watcher.close()),
      );
      for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
        if (entry.isDirectory()) this.watch(path.join(folder, entry.name));
      }
    } catch {
      // The folder has gone, or the system has no watches left. Refresh Views reads everything again.
    }
  }
}
