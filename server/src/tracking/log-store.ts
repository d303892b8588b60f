import { usageError } from '../host/errors';
import type { Git } from '../host/host';
import { excerpt } from '../text/wording';
import type { Workspace } from '../workspace/workspace';
import { type LoggedCommit, type LogOptions, readChangedFiles, readLog, type Watch } from './git-log';
import { gitStateOf } from './git-state';

type Commits = readonly LoggedCommit[];

/** The store of a workspace, if it has a commit. Ask again for each question, as HEAD may have moved. */
export async function logStoreOf(
  workspace: Workspace,
): Promise<{ store: LogStore; head: string } | undefined> {
  const [git, { head, basis }] = await Promise.all([workspace.host.git(), gitStateOf(workspace)]);
  if (!git || head === undefined) return undefined;
  return { store: storeFor(workspace, git, basis), head };
}

export function storeFor(workspace: Workspace, git: Git, basis: string): LogStore {
  const slot = workspace.derive(storeSlot);
  if (slot.store?.basis !== basis) slot.store = new LogStore(git, basis);
  return slot.store;
}

/** It reads nothing, so `derive` keeps one for each workspace. */
function storeSlot(): { store?: LogStore } {
  return {};
}

/** What has been read from git, kept so that nothing is read twice. */
export class LogStore {
  private whole?: { readonly head: string; readonly commits: Commits };
  private recent?: { readonly key: string; readonly commits: Commits };
  private other?: { readonly key: string; readonly commits: Commits };
  private reading: Promise<unknown> = Promise.resolve();
  private readonly files = new Map<string, readonly string[]>();

  constructor(
    private readonly git: Git,
    readonly basis: string,
  ) {}

  /** All that lies behind HEAD, in git's order. Callers take turns, so one who cancels fails no other. */
  behind(head: string, options: LogOptions = {}): Promise<Commits> {
    const turn = this.reading.then(async () => {
      options.signal?.throwIfAborted();
      if (this.whole?.head !== head) this.whole = { head, commits: await this.advance(head, options) };
      return this.whole.commits;
    });
    this.reading = turn.catch(() => undefined);
    return untilAborted(turn, options.signal);
  }

  /** At least those committed since an instant. It never waits for the whole history. */
  async since(head: string, since: Date): Promise<Commits> {
    const key = `${head} ${since.getTime()}`;
    if (this.recent?.key !== key) this.recent = { key, commits: await readLog(this.git, head, { since }) };
    return this.recent.commits;
  }

  /** Those of any other revision or range, of which the last one asked for is kept. */
  async of(revision: string, options: LogOptions = {}): Promise<Commits> {
    const key = revision.startsWith('-')
      ? ''
      : await this.git.run(['rev-parse', revision, '--']).catch(() => '');
    if (!/^\^?[\da-f]{40}/.test(key)) throw unknownRevision(revision);
    if (this.other?.key !== key) this.other = { key, commits: await readLog(this.git, revision, options) };
    return this.other.commits;
  }

  /** By hash, for at least these commits. */
  async filesOf(
    commits: readonly Pick<LoggedCommit, 'hash' | 'mergedInto'>[],
    watch: Watch = {},
  ): Promise<ReadonlyMap<string, readonly string[]>> {
    const unread = commits.filter(({ hash }) => !this.files.has(hash));
    if (unread.length > 0) {
      for (const [hash, files] of await readChangedFiles(this.git, unread, watch))
        this.files.set(hash, files);
    }
    return this.files;
  }

  /** Reads only what the last HEAD did not reach, whether the new one follows it or not. */
  private async advance(head: string, options: LogOptions): Promise<Commits> {
    const { git, whole } = this;
    if (!whole) return readLog(git, head, options);
    // After a rebase, git may have pruned the last HEAD.
    const added = await readLog(git, `${whole.head}..${head}`, options).catch(() => undefined);
    options.signal?.throwIfAborted();
    if (!added) return readLog(git, head, options);

    const oldest = added.at(-1);
    if (oldest && !added.some(({ isMerge }) => isMerge)) {
      const parents = await git.run(['rev-parse', `${oldest.hash}^@`]);
      if (parents.trim() === whole.head) return [...added, ...whole.commits];
    }
    const known = new Map([...whole.commits, ...added].map((commit) => [commit.hash, commit]));
    const hashes = (await git.run(['rev-list', head, '--'], { signal: options.signal })).trim().split('\n');
    return hashes.flatMap((hash) => known.get(hash) ?? []);
  }
}

export function unknownRevision(revision: string): Error {
  const message = `Git knows no revision "${excerpt(revision)}". Give a branch, a tag, a commit, or a range such as v1.0..v1.1.`;
  return usageError('unknown-revision', message);
}

function untilAborted<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  if (!signal) return work;
  return new Promise((resolve, reject) => {
    const stop = (): void => reject(new Error('Cancelled.'));
    signal.addEventListener('abort', stop, { once: true });
    void work.then(resolve, reject).finally(() => signal.removeEventListener('abort', stop));
  });
}
