import type { Git } from '../../host/host';
import { differingFiles, pathsFrom, untrackedFiles } from '../../tracking/code-state';

export interface AgentChanges {
  readonly paths: ReadonlySet<string>;
  /** The commit that the changes start from. None in a repository that had no commit. */
  readonly base?: string;
}

const REFLOG_ENTRIES = 200;
/** Pulls, merges and checkouts bring other people's work. */
const OWN_COMMIT = /^(\w+) HEAD@\{(\d+)\} commit(?: \((?:initial|amend)\))?:/;

/** What differs from HEAD, and what was committed in this working tree since the conversation began. */
export async function agentChanges(git: Git, began: Date | undefined): Promise<AgentChanges> {
  const head = await commitNamed(git, 'HEAD');
  const commits = head && began ? await commitsSince(git, began) : [];
  const lists = await Promise.all([
    untrackedFiles(git),
    head ? differingFiles(git, head) : pathsFrom(git, ['ls-files', '-z']),
    ...(commits.length > 0
      ? [pathsFrom(git, ['show', '-z', '--format=', '--name-only', '--no-renames', '--relative', ...commits])]
      : []),
  ]);
  const oldest = commits.at(-1);
  return { paths: new Set(lists.flat()), base: oldest ? await commitNamed(git, `${oldest}^`) : head };
}

async function commitNamed(git: Git, name: string): Promise<string | undefined> {
  const hash = await git.run(['rev-parse', '--quiet', '--verify', name], { allowedStatuses: [1] });
  return hash.trim() || undefined;
}

/** Newest first. The reflog counts whole seconds, and a commit in the very first one was not the agent's. */
async function commitsSince(git: Git, began: Date): Promise<string[]> {
  const format = ['--date=unix', '--format=%H %gd %gs', `--max-count=${REFLOG_ENTRIES}`];
  const reflog = await git.run(['log', '--walk-reflogs', ...format, 'HEAD', '--']);
  return reflog.split('\n').flatMap((line) => {
    const [, hash, seconds] = OWN_COMMIT.exec(line) ?? [];
    return hash !== undefined && Number(seconds) * 1000 > began.getTime() ? hash : [];
  });
}
