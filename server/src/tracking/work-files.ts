/** The code that belongs to work items, for rules and views: tracked, and undefined while git is being asked. */
import { EVIDENCE_ROOT } from '../artifacts/evidence/pack-record';
import { IMPORT_PATHS } from '../artifacts/imports/terms';
import { workKey } from '../artifacts/references';
import { isWithin } from '../host/repo-path';
import { GIT_STATE } from '../workspace/changed-paths';
import type { Lookup } from '../workspace/lookups';
import { childrenOf } from '../workspace/work';
import type { Workspace } from '../workspace/workspace';
import type { LoggedCommit } from './git-log';
import { readGitState } from './git-state';
import { linkerFor } from './history';
import { storeFor } from './log-store';

export interface History {
  /** Undefined without git, before the first commit, and where the log cannot be read. */
  readonly head?: string;
  readonly isShallow: boolean;
  readonly commits: readonly LoggedCommit[];
  /** Where a shallow clone's history is cut off. These commits seem to add every file. */
  readonly cutOff: readonly string[];
}

const NO_HISTORY: History = { isShallow: false, commits: [], cutOff: [] };
const FORGE_FOLDERS = [
  EVIDENCE_ROOT,
  'forge-logs',
  'docs/requirements',
  'docs/architecture/diagrams',
  'docs/product/diagrams',
  IMPORT_PATHS.folder,
  'agents/workspaces',
  '.versona.lock',
];
/** By kind, as a project may keep its code in a folder called forge. */
const FORGE_DOCUMENT = /^forge\/.*\.(?:md|ya?ml|jsonl?|csv)$/;

export function historyOf(workspace: Workspace): History | undefined {
  return workspace.lookups.ask(workspace.derive(lookupsFor).history, 'HEAD');
}

/** The items and all below them, each once. */
export function withDescendants(workspace: Workspace, ids: readonly string[]): string[] {
  const found = new Map(ids.map((id) => [workKey(id), id]));
  for (const id of found.values()) {
    for (const child of childrenOf(workspace, id)) found.set(workKey(child.id), child.id);
  }
  return [...found.values()];
}

/** The files that the items' own linked commits touched, Forge's aside. Some may be gone by now. */
export function codeOf(
  workspace: Workspace,
  history: History,
  ids: readonly string[],
): string[] | 'unreadable' | undefined {
  const byWork = workspace.derive(linkerFor).byWork(history.commits);
  const { touched } = workspace.derive(lookupsFor);
  const answers = ids
    .flatMap((id) => byWork.get(workKey(id)) ?? [])
    .filter(({ hash, isMerge }) => !isMerge && !history.cutOff.includes(hash))
    .map(({ hash }) => workspace.lookups.ask(touched, hash));
  if (answers.includes(undefined)) return undefined;
  if (answers.includes('unreadable')) return 'unreadable';
  const paths = new Set(answers.flatMap((answer) => answer ?? []));
  return [...paths].filter((path) => !isForgeFile(workspace, path));
}

/** Plans and records, which change as work is tracked and say nothing of whether it works. */
export function isForgeFile(workspace: Workspace, path: string): boolean {
  const { emberLogs, journal, releases } = workspace.settings.paths;
  if ([...FORGE_FOLDERS, emberLogs, journal, releases].some((folder) => isWithin(path, folder))) return true;
  const artifactClass = workspace.classOf(path);
  return artifactClass ? artifactClass.name !== 'recipe' : FORGE_DOCUMENT.test(path);
}

/** They share the workspace's log. It reads nothing, so `derive` keeps one pair. */
function lookupsFor(workspace: Workspace): {
  history: Lookup<History>;
  touched: Lookup<readonly string[] | 'unreadable'>;
} {
  let basis = '';
  return {
    history: {
      fallback: NO_HISTORY,
      isOutdated: (_key, changes) => changes.touches(GIT_STATE),
      async load(keys, host) {
        const [git, state] = await Promise.all([host.git(), readGitState(host)]);
        const { head, isShallow } = state;
        if (!git || head === undefined) return new Map();
        basis = state.basis;
        const commits = await storeFor(workspace, git, basis).behind(head);
        const roots = isShallow ? await git.run(['rev-list', '--max-parents=0', head, '--']) : '';
        return new Map(keys.map((key) => [key, { head, isShallow, commits, cutOff: roots.split('\n') }]));
      },
    },
    touched: {
      fallback: 'unreadable',
      // The store answers again at no cost, and a read that failed gets another try.
      isOutdated: (_hash, changes) => changes.touches(GIT_STATE),
      async load(hashes, host) {
        const git = await host.git();
        return git ? storeFor(workspace, git, basis).filesOf(hashes.map((hash) => ({ hash }))) : new Map();
      },
    },
  };
}
