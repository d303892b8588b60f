import * as vscode from 'vscode';
import type { Server } from './server';

/** The part of the built-in Git extension's API, version 1, that is used here. */
interface GitApi {
  readonly state: 'uninitialized' | 'initialized';
  readonly onDidChangeState: vscode.Event<unknown>;
  readonly repositories: readonly Repository[];
  readonly onDidOpenRepository: vscode.Event<Repository>;
  getRepository(uri: vscode.Uri): Repository | null;
  toGitUri(uri: vscode.Uri, ref: string): vscode.Uri;
}

interface Repository {
  readonly rootUri: vscode.Uri;
  readonly inputBox: { value: string };
  readonly state: { readonly onDidChange: vscode.Event<void> };
  getCommit(ref: string): Promise<{ hash: string; message: string; parents: string[] }>;
  diffBetween(
    from: string,
    to: string,
  ): Promise<{ uri: vscode.Uri; originalUri: vscode.Uri; status: number }[]>;
}

const ADDED = 1;
const DELETED = 6;

/** Undefined in Restricted Mode, and where git is missing or switched off. */
async function gitApi(): Promise<GitApi | undefined> {
  try {
    const git = vscode.extensions.getExtension<{ getAPI(version: 1): GitApi }>('vscode.git');
    const api = (await git?.activate())?.getAPI(1);
    // It knows of no repository until its first search has ended.
    if (api?.state === 'uninitialized') await nextOf(api.onDidChangeState);
    return api;
  } catch {
    return undefined;
  }
}

function nextOf(event: vscode.Event<unknown>): Promise<void> {
  return new Promise((resolve) => {
    const subscription = event(() => {
      subscription.dispose();
      resolve();
    });
  });
}

/** Tells the server when a repository's state moves, as file watchers see little of `.git`. */
export function watchGit(server: Server): vscode.Disposable {
  const subscriptions: vscode.Disposable[] = [];
  let isWatching = false;
  const watch = (repository: Repository): void => {
    subscriptions.push(repository.state.onDidChange(() => server.notify('versona/gitChanged')));
  };
  const connect = async (): Promise<void> => {
    const api = server.isRunning && !isWatching ? await gitApi() : undefined;
    if (!api || isWatching) return;
    isWatching = true;
    api.repositories.forEach(watch);
    subscriptions.push(api.onDidOpenRepository(watch));
  };
  // Granting trust enables the Git extension.
  subscriptions.push(server.onDidChange(connect), vscode.extensions.onDidChange(connect));
  return new vscode.Disposable(() => subscriptions.forEach((subscription) => void subscription.dispose()));
}

/** Leaves the first line for the subject. It replaces an earlier offer, but nothing that the user has typed. */
export async function offerInCommitBox(root: vscode.Uri, reference: string): Promise<void> {
  const box = (await gitApi())?.getRepository(root)?.inputBox;
  if (box && /^(?:\n\nRefs: \S+)?\s*$/.test(box.value)) box.value = `\n\n${reference}`;
}

export async function showCommit(root: vscode.Uri, ref: string): Promise<void> {
  const api = await gitApi();
  const repository = api?.getRepository(root);
  if (!api || !repository) {
    throw new Error(`Open this repository in the Source Control view to see the changes of commit ${ref}.`);
  }
  const { hash, message, parents } = await repository.getCommit(ref);
  const [parent] = parents;
  // The API cannot compare a first commit with nothing, but the Git extension's own command can.
  if (!parent) return vscode.commands.executeCommand('git.viewCommit', repository.rootUri, hash);
  const changes = await repository.diffBetween(parent, hash);
  return vscode.commands.executeCommand(
    'vscode.changes',
    `${hash.slice(0, 7)} ${message.split('\n', 1).join('')}`,
    changes.map(({ uri, originalUri, status }) => [
      uri,
      status === ADDED ? undefined : api.toGitUri(originalUri, parent),
      status === DELETED ? undefined : api.toGitUri(uri, hash),
    ]),
  );
}
