import nodePath from 'node:path';
import { URI } from 'vscode-uri';
import { NodeHost } from '../host/node-host';
import { gitFoldersOf } from './git-folders';
import type { OpenDocument } from './open-document';
import type { Root } from './root';
import { absolutePathOf, isSamePath } from './uris';

const MAX_POINTER_BYTES = 64 * 1024;

export function isSourceControlBox({ languageId }: OpenDocument): boolean {
  return languageId === 'scminput';
}

export function isCommitMessage(document: OpenDocument): boolean {
  return isSourceControlBox(document) || document.uri.endsWith('/COMMIT_EDITMSG');
}

/** The working tree that a message is for, as far as can be told without running git. */
export function workTreeOf(document: OpenDocument): string | undefined {
  if (isSourceControlBox(document)) {
    const rootUri = new URLSearchParams(URI.parse(document.uri).query).get('rootUri');
    // In a remote window the scheme differs, and the path is this machine's.
    return rootUri === null ? undefined : nodePath.resolve(URI.parse(rootUri).fsPath);
  }
  const gitFolder = gitFolderOf(document);
  if (gitFolder === undefined) return undefined;
  if (nodePath.basename(gitFolder) === '.git') return nodePath.dirname(gitFolder);
  const ofWorktree = textOf(gitFolder, 'gitdir').trim();
  if (ofWorktree) return nodePath.dirname(nodePath.resolve(gitFolder, ofWorktree));
  const ofSubmodule = /^\tworktree = (.+)$/m.exec(textOf(gitFolder, 'config'))?.[1];
  return ofSubmodule && nodePath.resolve(gitFolder, ofSubmodule);
}

/** The root whose plan a message refers to. A submodule's or a worktree's is never that of the repository around it. */
export async function rootOfMessage(
  document: OpenDocument,
  roots: readonly Root[],
): Promise<Root | undefined> {
  const [workTree, gitFolder] = [workTreeOf(document), gitFolderOf(document)];
  const is = (wanted: string | undefined, path: string): boolean =>
    wanted !== undefined && isSamePath(wanted, path);
  // How the box names its repository is internal to the editor, and may change.
  if (workTree === undefined && isSourceControlBox(document))
    return roots.length === 1 ? roots[0] : undefined;
  const named = roots.find((root) => is(workTree, root.host.root));
  if (named) return named;
  // Git sees through links, and knows a root that lies below the top of its repository.
  for (const root of roots) {
    const folders = await gitFoldersOf(root);
    if (folders && (is(workTree, folders.workTree) || is(gitFolder, folders.own))) return root;
  }
  return undefined;
}

function gitFolderOf({ uri }: OpenDocument): string | undefined {
  const file = absolutePathOf(uri);
  return file && nodePath.dirname(file);
}

function textOf(folder: string, name: string): string {
  const file = new NodeHost(folder).read(name, MAX_POINTER_BYTES);
  return file.status === 'read' ? Buffer.from(file.bytes).toString() : '';
}
