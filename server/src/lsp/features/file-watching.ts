import {
  DidChangeWatchedFilesNotification,
  type Disposable,
  type FileSystemWatcher,
} from 'vscode-languageserver';
import { GIT_STATE } from '../../workspace/changed-paths';
import type { Feature, Services } from '../feature';
import { gitFoldersOf } from '../git-folders';
import type { Root } from '../root';
import { absolutePathOf, pathUnder, uriOf } from '../uris';

const IRRELEVANT = /(^|\/)(node_modules|\.git)(\/|$)|^\.versona\.lock$/;
const GIT_STATE_FILE =
  /^(HEAD|index|packed-refs|config|info\/exclude|refs\/.*(?<!\.lock)|reftable\/tables\.list)$/;
const GIT_STATE_GLOB = '{HEAD,index,packed-refs,config,info/exclude,refs/**,reftable/tables.list}';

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
      for (const root of watches.rootsWithGitState(uri)) index.diskChanged(root, GIT_STATE);
    };
    editor.connection.onDidChangeWatchedFiles(({ changes }) => changes.forEach(({ uri }) => changed(uri)));

    if (editor.canWatchFiles) {
      // The user may have excluded the file from watching.
      editor.documents.onDidSave(({ document }) => changed(document.uri));
      index.onSettled(() => watches.follow());
    } else {
      editor.documents.onDidOpen(() => index.everyRootChanged(''));
      editor.documents.onDidSave(() => index.everyRootChanged(''));
    }
  },
};

/** The watchers that the client runs for us: its own folders, and what lies outside them. */
class Watches {
  private ofFolders: Promise<Disposable> | undefined;
  private readonly ofRoots = new Map<Root, Promise<Disposable | undefined>>();
  private readonly gitFolders = new WeakMap<Root, readonly string[]>();
  private wasTrusted = false;

  constructor(private readonly services: Services) {}

  follow(): void {
    const { editor, index } = this.services;
    // Not only artifacts: a renamed or deleted folder is reported under its own name alone.
    if (!this.ofFolders) editor.inBackground((this.ofFolders = this.register([{ globPattern: '**/*' }])));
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

  rootsWithGitState(uri: string): Root[] {
    const absolute = absolutePathOf(uri);
    if (absolute === undefined) return [];
    const isState = (folder: string): boolean => GIT_STATE_FILE.test(pathUnder(folder, absolute) ?? '');
    return [...this.ofRoots.keys()].filter((root) => this.gitFolders.get(root)?.some(isState));
  }

  private async watchOutsideFolders(root: Root): Promise<Disposable | undefined> {
    const { roots } = this.services.index;
    const git = await gitFoldersOf(root);
    const gitFolders = git ? [...new Set([git.own, git.common])] : [];
    this.gitFolders.set(root, gitFolders);
    const watchers = [
      { folder: root.host.root, pattern: '**/*' },
      ...gitFolders.map((folder) => ({ folder, pattern: GIT_STATE_GLOB })),
    ]
      .filter(({ folder }) => !roots.isInFolder(folder))
      .map(({ folder, pattern }) => ({ globPattern: { baseUri: uriOf(folder), pattern } }));
    return watchers.length > 0 ? this.register(watchers) : undefined;
  }

  private register(watchers: FileSystemWatcher[]): Promise<Disposable> {
    return this.services.editor.connection.client.register(DidChangeWatchedFilesNotification.type, {
      watchers,
    });
  }
}
