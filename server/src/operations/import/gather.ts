import nodePath from 'node:path';
import { IMPORT_PATHS } from '../../artifacts/imports/terms';
import type { Repository } from '../../host/cursor/folders';
import type { History } from '../../host/cursor/read-history';
import type { Source } from '../../host/cursor/sources';
import { refusal } from '../../host/errors';
import type { Host } from '../../host/host';
import { toRepoPath } from '../../host/repo-path';
import { existingPath } from '../named-path';
import type { Context } from '../operation';
import { scrub, scrubSourceName } from './scrub';

export interface Wanted {
  readonly source?: string;
  /** Whether to look in Cursor's own storage too. */
  readonly local?: boolean;
  readonly any_folder?: boolean;
}

export interface Gathered extends History {
  /** The `origin` remote, without credentials, or else the root's name. */
  readonly repo: string;
}

/** Reads and scrubs the chats. Nothing is written. */
export async function gather({ source, local, any_folder }: Wanted, context: Context): Promise<Gathered> {
  const { workspace, copiesFromOutside: mayReadOutside = false, signal, progress } = context;
  const { root } = workspace.host;
  if (local && !mayReadOutside) {
    const message = `Only a person may read Cursor's own storage. Ask for an export in ${IMPORT_PATHS.raw}/.`;
    throw refusal('outside-repository', message);
  }
  const { ownStorage, thisMachine } = await import('../../host/cursor/own-storage');
  const { readHistory } = await import('../../host/cursor/read-history');
  const machine = thisMachine();
  const { repository, remote } = await describeRepository(workspace.host);
  const own = (local ? ownStorage(machine, repository.roots) : []).map((path): Source => ({
    path,
    label: `Cursor's ${ownLabel(path)}`,
    use: 'own',
  }));
  const { chats, skips } = await readHistory({
    sources: [
      source === undefined ? inRoot(root, IMPORT_PATHS.raw) : await namedSource(source, context),
      ...own,
    ],
    repository,
    takesAnyFolder: any_folder === true,
    mayReadOutside,
    scrub: (text) => scrub(text, machine.home),
    signal,
    progress,
  });
  return {
    repo: scrub(remote ?? nodePath.basename(root)),
    chats: chats.map((chat) => ({ ...chat, source: scrubSourceName(chat.source) })),
    skips: skips.map((skip) => ({
      ...skip,
      source: scrubSourceName(skip.source),
      reason: scrub(skip.reason),
    })),
  };
}

function ownLabel(path: string): string {
  return /^[\da-f]{32}$/.test(nodePath.basename(path)) ? 'chats' : nodePath.basename(path);
}

function inRoot(root: string, path: string): Source {
  return { path: nodePath.join(root, path), label: path, use: 'supplied', within: root };
}

async function namedSource(typed: string, context: Context): Promise<Source> {
  const { root } = context.workspace.host;
  if (!context.copiesFromOutside) return inRoot(root, existingPath(context, typed));
  const { assertExists } = await import('../../host/cursor/read-history');
  const { home } = (await import('../../host/cursor/own-storage')).thisMachine();
  // No shell expands what is typed into the editor.
  const path = nodePath.resolve(
    root,
    context.folder,
    typed.replace(/^~(?=[\\/]|$)/, () => home),
  );
  assertExists(path, typed);
  const inside = toRepoPath(nodePath.relative(root, path)) ?? '';
  return { path, label: inside || (path === home ? '~' : nodePath.basename(path)), use: 'supplied' };
}

async function describeRepository(host: Host): Promise<{ repository: Repository; remote?: string }> {
  const git = await host.git();
  const ask = async (...args: string[]): Promise<string> => (await git?.run(args).catch(() => '')) ?? '';
  const [url, worktrees] = await Promise.all([
    ask('config', '--get', 'remote.origin.url'),
    ask('worktree', 'list', '--porcelain'),
  ]);
  const remote = url
    .trim()
    .replace(/^(?:[\w+]+:\/\/)?(?:.*@)?|(?:\.git)?\/?$|\?.*$/g, '')
    .replace(/(?<=^[\w.-]{2,}):(?!\d+\/)/, '/');
  const others = Array.from(worktrees.matchAll(/^worktree (.+)$/gm), ([, path = '']) =>
    nodePath.resolve(path),
  );
  // A root that is only a part of its git repository has no other worktrees.
  const roots = [...new Set(others.includes(host.root) ? [host.root, ...others] : [host.root])];
  const names = [...roots, remote].map((path) => nodePath.basename(path)).filter(Boolean);
  return { repository: { roots, names }, remote: remote || undefined };
}
