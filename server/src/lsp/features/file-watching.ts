import { setTimeout as delay } from 'node:timers/promises';
import {
  DidChangeWatchedFilesNotification,
  type Disposable,
  FileChangeType,
  type FileSystemWatcher,
} from 'vscode-languageserver';
import { GIT_STATE } from '../../workspace/changed-paths';
import type { Editor } from '../editor';
import type { Feature, Services } from '../feature';
import { gitFoldersOf } from '../git-folders';
import type { Root } from '../root';
import { absolutePathOf, pathUnder, uriOf } from '../uris';

const IRRELEVANT = /(^|\/)(node_modules|\.git)(\/|$)|^\.versona\.lock$/;
const GIT_STATE_FILE =
  /^(HEAD|index|packed-refs|config|info\/exclude|refs\/.*(?<!\.lock)|reftable\/tables\.list)$/;
const GIT_STATE_GLOB = '{HEAD,index,index.lock,packed-refs,config,info/exclude,refs/**,reftable/tables.list}';
const GIT_LOCK = /^index\.lock$/;
const ACKNOWLEDGEMENT_WAIT_MS = 3000;

/** What a change to a repository path means to the index, if anything. */
function relevantPath(path: string): string | undefined {
  if (path === '.git' || (path.startsWith('.git/') && GIT_STATE_FILE.test(path.slice(5)))) return GIT_STATE;
  return IRRELEVANT.test(path) ? undefined : path;
}

/** Follows what agents, git and other programs change on disk. */
export const fileWatching: Feature = {
  register(services) {
    const { editor, index } = services;
    const watches = new Watches(services);
    const changed = (uri: string): void => {
      for (const place of index.roots.placesOf(uri)) {
        const path = relevantPath(place.path);
        if (path !== undefined) index.diskChanged(place.root, path);
      }
      for (const root of watches.rootsWithGitFile(uri, GIT_STATE_FILE)) index.diskChanged(root, GIT_STATE);
    };
    editor.connection.onDidChangeWatchedFiles(({ changes }) => {
      for (const { uri, type } of changes) {
        changed(uri);
        for (const root of watches.rootsWithGitFile(uri, GIT_LOCK))
          root.diskChanges.followLock(type !== FileChangeType.Deleted);
      }
    });

    if (editor.canWatchFiles) index.onSettled(() => watches.follow());
    if (editor.reportsDiskChanges) {
      // The user may have excluded the file from watching.
      editor.documents.onDidSave(({ document }) => changed(document.uri));
    } else {
      editor.documents.onDidOpen(() => index.everyRootChanged(''));
      editor.documents.onDidSave(() => index.everyRootChanged(''));
    }
  },
};

/** Ends once the client watches its own folders, or has taken too long to say so. */
export async function watchFolders({ editor, index }: Services): Promise<void> {
  if (!editor.canWatchFiles) return;
  // Not only artifacts: a renamed or deleted folder is reported under its own name alone.
  const watching = register(editor, [{ globPattern: '**/*' }]).then(
    () => {
      for (const root of index.roots.all.filter(({ isLoaded }) => isLoaded)) index.diskChanged(root, '');
      index.rootsChanged();
    },
    (error: unknown) => editor.logFailure(error),
  );
  await Promise.race([watching, delay(ACKNOWLEDGEMENT_WAIT_MS, undefined, { ref: false })]);
}

function register({ connection }: Editor, watchers: FileSystemWatcher[]): Promise<Disposable> {
  return connection.client.register(DidChangeWatchedFilesNotification.type, { watchers });
}

/** The watchers that the client runs for what lies outside its folders. */
class Watches {
  private readonly ofRoots = new Map<Root, Promise<Disposable | undefined>>();
  private readonly gitFolders = new WeakMap<Root, readonly string[]>();
  private wasTrusted = false;

  constructor(private readonly services: Services) {}

  follow(): void {
    const { editor, index } = this.services;
    if (!editor.capabilities.workspace?.didChangeWatchedFiles?.relativePatternSupport) return;

    const { forge } = index.roots;
    for (const [root, watch] of this.ofRoots) {
      if (forge.includes(root) && this.wasTrusted === editor.isTrusted) continue;
      this.ofRoots.delete(root);
      editor.inBackground(watch.then((registration) => registration?.dispose()));
    }
    this.wasTrusted = editor.isTrusted;
    for (const root of forge.filter((candidate) => !this.ofRoots.has(candidate))) {
      const watch = this.watchOutsideFolders(root);
      this.ofRoots.set(root, watch);
      editor.inBackground(watch);
    }
  }

  rootsWithGitFile(uri: string, name: RegExp): Root[] {
    const absolute = absolutePathOf(uri);
    if (absolute === undefined) return [];
    const holdsIt = (folder: string): boolean => name.test(pathUnder(folder, absolute) ?? '');
    return [...this.ofRoots.keys()].filter((root) => this.gitFolders.get(root)?.some(holdsIt));
  }

  private async watchOutsideFolders(root: Root): Promise<Disposable | undefined> {
    const { editor, index } = this.services;
    const git = await gitFoldersOf(root);
    const gitFolders = git ? [...new Set([git.own, git.common])] : [];
    this.gitFolders.set(root, gitFolders);
    const outside = [
      { folder: root.host.root, pattern: '**/*', covered: '' },
      ...gitFolders.map((folder) => ({ folder, pattern: GIT_STATE_GLOB, covered: GIT_STATE })),
    ].filter(({ folder }) => !index.roots.isInFolder(folder));
    if (outside.length === 0) return undefined;
    const registration = await register(
      editor,
      outside.map(({ folder, pattern }) => ({ globPattern: { baseUri: uriOf(folder), pattern } })),
    );
    // The root was read before anything watched these.
    for (const { covered } of outside) index.diskChanged(root, covered);
    return registration;
  }
}
