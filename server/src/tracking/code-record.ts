/** Takes the record by which a piece of evidence is later found fresh or stale. */
import type { CodeRecord } from '../artifacts/evidence/piece';
import { refusal } from '../host/errors';
import type { Git } from '../host/host';
import { compareText } from '../host/repo-path';
import { GIT_STATE } from '../workspace/changed-paths';
import type { Workspace } from '../workspace/workspace';
import { CHANGED_DURING_RUN, contentOf, differingFiles, pathsFrom, untrackedFiles } from './code-state';
import { codeOf, historyOf, isForgeFile, withDescendants } from './work-files';

/** Of files that are only recorded in case they become the item's. One that is left out then counts as changed. */
const MAX_SPARE_FILES = 2000;
const TRUNKS = ['origin/HEAD', 'origin/main', 'origin/master', 'main', 'master'];

export async function recordCode(workspace: Workspace, covered: readonly string[]): Promise<CodeRecord> {
  const { host, lookups } = workspace;
  // An editor may not have heard yet of the latest commit.
  workspace.update([GIT_STATE]);
  const { history, byItem } = await lookups.settle(() => {
    const history = historyOf(workspace);
    const byItem = withDescendants(workspace, covered).map((id) => ({
      id,
      paths: history && codeOf(workspace, history, [id]),
    }));
    return { history, byItem };
  });
  const work = byItem.flatMap(({ id, paths = [] }): [string, string[]][] => {
    if (paths !== 'unreadable') return paths.length > 0 ? [[id, paths.sort(compareText)]] : [];
    throw refusal('unreadable-history', `Git cannot read the commits of ${id}. Run "git fsck" to see why.`);
  });

  const git = await host.git();
  const head = history?.head;
  const isCode = (path: string): boolean => !isForgeFile(workspace, path);
  const edited = git ? await (head ? differingFiles(git, head) : pathsFrom(git, ['ls-files', '-z'])) : [];
  const untracked = git ? await untrackedFiles(git) : [];
  const [added = [], onBranch = []] = [untracked, git ? await changedOnBranch(git) : []].map((group) =>
    group.filter(isCode).slice(0, MAX_SPARE_FILES),
  );
  // A new file that is empty is most likely where a shell is about to put this command's output.
  const uncommitted = [...edited.filter(isCode), ...added.filter((path) => host.stat(path)?.size !== 0)];
  const paths = new Set([...work.flatMap(([, own]) => own), ...uncommitted, ...added, ...onBranch]);
  const files: [string, string][] = [];
  for (const path of [...paths].sort(compareText)) files.push([path, await contentOf(host, path)]);
  return {
    version: 1,
    commit: head,
    shallow: history?.isShallow ? true : undefined,
    files: Object.fromEntries(files),
    work: Object.fromEntries(work),
    uncommitted: uncommitted.length > 0 ? [...new Set(uncommitted)].sort(compareText) : undefined,
  };
}

/** Results are not work: the next run rewrites them, and people delete them once they are in a pack. */
export function withoutResults(record: CodeRecord, isResult: (path: string) => boolean): CodeRecord {
  const uncommitted = record.uncommitted?.filter((path) => !isResult(path));
  return { ...record, uncommitted: uncommitted?.length ? uncommitted : undefined };
}

/**
 * A record taken before a run, as it stands afterwards. Nobody knows which content of a changed file was tested.
 * `reports` are the run's own results, which may be committed with the work.
 */
export async function afterRun(
  { host }: Workspace,
  record: CodeRecord,
  reports: readonly string[],
): Promise<CodeRecord> {
  const files = new Map(Object.entries(record.files));
  for (const [path, before] of files) {
    if ((await contentOf(host, path)) !== before) files.set(path, CHANGED_DURING_RUN);
  }
  for (const path of reports) files.set(path, await contentOf(host, path));
  return withoutResults(
    { ...record, files: Object.fromEntries(files) },
    (path) => reports.includes(path) || files.get(path) === CHANGED_DURING_RUN,
  );
}

/** A squash merge gives the item every file of its branch, and leaves none of the branch's commits to compare with. */
async function changedOnBranch(git: Git): Promise<string[]> {
  for (const trunk of TRUNKS) {
    const paths = await differingFiles(git, `${trunk}...HEAD`).catch(() => undefined);
    if (paths) return paths;
  }
  return [];
}
