/** The commits reachable from HEAD, linked to work. There are none without git. */
import { workKey } from '../artifacts/references';
import { dayFormatter } from '../text/time';
import { GIT_STATE } from '../workspace/changed-paths';
import { groupBy } from '../workspace/group-by';
import type { Lookup } from '../workspace/lookups';
import type { Workspace } from '../workspace/workspace';
import { subjectOf } from './commit-message';
import { type LoggedCommit, readLog } from './git-log';
import { distinctIds, type ReferenceReader, referenceReaderOf } from './references';

export interface Commit extends Omit<LoggedCommit, 'message'> {
  readonly subject: string;
  /** The work ids that its message names, in order, each once. */
  readonly refs: readonly string[];
}

/** How long before a day's midnight in UTC its commits may be stamped: time zones, and clocks that are off. */
const DAY_MARGIN_MS = 2 * 24 * 60 * 60 * 1000;
const NO_COMMIT = '';

/** The commits that name a work item, newest first. */
export async function commitsForWork(workspace: Workspace, id: string): Promise<readonly Commit[]> {
  const log = await currentLog(workspace);
  return (await log.byWork(referenceReaderOf(workspace))).get(workKey(id)) ?? [];
}

/** The commits authored on a day in the configured time zone, newest first. Older history is not read. */
export async function commitsOn(workspace: Workspace, day: string): Promise<readonly Commit[]> {
  const dayOf = dayFormatter(workspace.settings.versona.cadence?.timezone);
  const log = await currentLog(workspace);
  const recent = await log.commits(Date.parse(day) - DAY_MARGIN_MS);
  const readReferences = referenceReaderOf(workspace);
  return recent
    .filter(({ date }) => !Number.isNaN(Date.parse(date)) && dayOf(Date.parse(date)) === day)
    .map((commit) => link(commit, readReferences));
}

/** Git's state also changes with every `git add`, so only this is asked again; the log waits for a new HEAD. */
const head: Lookup<string> = {
  fallback: NO_COMMIT,
  isOutdated: (_revision, changes) => changes.touches(GIT_STATE),
  async load(_revisions, host) {
    const hash = await (await host.git())?.run(['rev-parse', '--verify', 'HEAD']);
    return new Map([['HEAD', hash?.trim() ?? NO_COMMIT]]);
  },
};

async function currentLog(workspace: Workspace): Promise<Log> {
  const hash = (await workspace.lookups.settle(() => workspace.lookups.ask(head, 'HEAD'))) ?? NO_COMMIT;
  const cache = workspace.derive(logCache);
  if (cache.log?.head !== hash) cache.log = new Log(workspace, hash);
  return cache.log;
}

/** It reads nothing, so `derive` keeps one for each workspace. */
function logCache(): { log?: Log } {
  return {};
}

/** The history behind one commit, read on first use and only as far back as has been asked. */
class Log {
  private read?: { readonly since: number; readonly commits: Promise<readonly LoggedCommit[]> };
  private linked?: { readonly reader: ReferenceReader; readonly byWork: ReadonlyMap<string, Commit[]> };

  constructor(
    private readonly workspace: Workspace,
    readonly head: string,
  ) {}

  /** At least those committed since an instant. */
  commits(since = 0): Promise<readonly LoggedCommit[]> {
    if (!this.read || since < this.read.since) this.read = { since, commits: this.load(since) };
    return this.read.commits;
  }

  /** A change of plan brings a new reader, and the same commits are linked again. */
  async byWork(reader: ReferenceReader): Promise<ReadonlyMap<string, Commit[]>> {
    const logged = await this.commits();
    if (this.linked?.reader !== reader) {
      const commits = logged.map((commit) => link(commit, reader));
      this.linked = { reader, byWork: groupBy(commits, ({ refs }) => [...new Set(refs.map(workKey))]) };
    }
    return this.linked.byWork;
  }

  private async load(since: number): Promise<LoggedCommit[]> {
    const git = this.head === NO_COMMIT ? undefined : await this.workspace.host.git();
    try {
      return git ? await readLog(git, this.head, { since: since > 0 ? new Date(since) : undefined }) : [];
    } catch (error) {
      // So that the next question tries again.
      this.read = undefined;
      throw error;
    }
  }
}

function link({ message, ...commit }: LoggedCommit, readReferences: ReferenceReader): Commit {
  return { ...commit, subject: subjectOf(message)?.text ?? '', refs: distinctIds(readReferences(message)) };
}
