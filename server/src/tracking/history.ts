/** The commits reachable from HEAD, linked to work. There are none without git. */
import { workKey } from '../artifacts/references';
import { compareText } from '../host/repo-path';
import { dayFormatter } from '../text/time';
import { groupBy } from '../workspace/group-by';
import type { Workspace } from '../workspace/workspace';
import { subjectOf } from './commit-message';
import type { LoggedCommit, Watch } from './git-log';
import { logStoreOf } from './log-store';
import { distinctIds, type ReferenceReader, referenceReaderOf } from './references';

export interface Commit extends Omit<LoggedCommit, 'message'> {
  readonly subject: string;
  /** The work ids that its message names, in order, each once. */
  readonly refs: readonly string[];
}

export interface TouchedFile {
  readonly path: string;
  /** The hashes of the commits that changed it, in the order given. */
  readonly commits: readonly string[];
}

/** How long before a day's midnight in UTC its commits may be stamped: time zones, and clocks that are off. */
const DAY_MARGIN_MS = 2 * 24 * 60 * 60 * 1000;

/** The commits that name a work item, newest first. */
export async function commitsForWork(
  workspace: Workspace,
  id: string,
  watch?: Watch,
): Promise<readonly Commit[]> {
  const log = await logStoreOf(workspace);
  if (!log) return [];
  const logged = await log.store.behind(log.head, watch);
  return workspace.derive(linkerFor).byWork(logged).get(workKey(id)) ?? [];
}

/** The commits authored on a day in the configured time zone, newest first. Older history is not read. */
export async function commitsOn(workspace: Workspace, day: string): Promise<readonly Commit[]> {
  const dayOf = dayFormatter(workspace.settings.versona.cadence?.timezone);
  const log = await logStoreOf(workspace);
  const recent = (await log?.store.since(log.head, new Date(Date.parse(day) - DAY_MARGIN_MS))) ?? [];
  return recent
    .filter(({ date }) => !Number.isNaN(Date.parse(date)) && dayOf(Date.parse(date)) === day)
    .map(workspace.derive(linkerFor).link);
}

/** The most often changed first. Merges are left out, as they repeat what their branch changed. */
export async function filesTouchedBy(
  workspace: Workspace,
  commits: readonly Pick<Commit, 'hash' | 'isMerge'>[],
  watch?: Watch,
): Promise<TouchedFile[]> {
  const own = commits.filter(({ isMerge }) => !isMerge);
  const files = await (await logStoreOf(workspace))?.store.filesOf(own, watch);
  const byPath = groupBy(
    own.map(({ hash }) => hash),
    (hash) => files?.get(hash) ?? [],
  );
  return Array.from(byPath, ([path, hashes]) => ({ path, commits: hashes })).sort(
    (a, b) => b.commits.length - a.commits.length || compareText(a.path, b.path),
  );
}

/** A commit keeps its own links, as a map of a long history costs more than linking it. */
type Linkable = LoggedCommit & { linked?: Commit; linkedBy?: ReferenceReader };

interface Linker {
  readonly link: (commit: LoggedCommit) => Commit;
  byWork(log: readonly LoggedCommit[]): ReadonlyMap<string, readonly Commit[]>;
}

/** Use through `workspace.derive`: a change of plan brings a new one, and the same commits are linked again. */
export function linkerFor(workspace: Workspace): Linker {
  const readReferences = referenceReaderOf(workspace);
  const groups = new WeakMap<readonly LoggedCommit[], ReadonlyMap<string, readonly Commit[]>>();
  const link = (logged: Linkable): Commit => {
    if (logged.linked && logged.linkedBy === readReferences) return logged.linked;
    const { hash, author, email, date, isMerge, mergedInto, message } = logged;
    const [subject, refs] = [subjectOf(message)?.text ?? '', distinctIds(readReferences(message))];
    const commit = { hash, author, email, date, isMerge, mergedInto, subject, refs };
    logged.linked = commit;
    logged.linkedBy = readReferences;
    return commit;
  };
  return {
    link,
    byWork(log) {
      const byWork = groups.get(log) ?? groupBy(log.map(link), ({ refs }) => refs.map(workKey));
      groups.set(log, byWork);
      return byWork;
    },
  };
}
