import type { Git, Host } from '../host/host';
import { GIT_STATE } from '../workspace/changed-paths';
import type { Lookup } from '../workspace/lookups';
import type { Workspace } from '../workspace/workspace';

export interface GitState {
  /** Undefined before the first commit. */
  readonly head?: string;
  readonly isShallow: boolean;
  /** Differs whenever the same commits would read differently: after a change to `.mailmap`, or a deeper fetch. */
  readonly basis: string;
}

const MAILMAP = '.mailmap';
const NO_HISTORY: GitState = { isShallow: false, basis: '' };

/** Git's folder changes with every `git add`, so only this is asked again; the log waits for a new answer. */
const state: Lookup<GitState> = {
  fallback: NO_HISTORY,
  isOutdated: (_key, changes) => changes.touches(GIT_STATE) || changes.covers(MAILMAP),
  async load(keys, host) {
    const answer = await readGitState(host);
    return new Map(keys.map((key) => [key, answer]));
  },
};

export async function gitStateOf({ lookups }: Workspace): Promise<GitState> {
  return (await lookups.settle(() => lookups.ask(state, 'HEAD'))) ?? NO_HISTORY;
}

/** Asks git afresh, for a lookup, which cannot wait for another. Rejects before the first commit. */
export async function readGitState(host: Host): Promise<GitState> {
  const git = await host.git();
  return git ? readState(git, host.stat(MAILMAP)?.stamp) : NO_HISTORY;
}

async function readState(git: Git, mailmapStamp = ''): Promise<GitState> {
  const questions = ['--is-shallow-repository', '--show-cdup', '--git-path', 'shallow', '--verify', 'HEAD'];
  const [shallow, top = '', shallowFile = '', head] = (await git.run(['rev-parse', ...questions])).split(
    '\n',
  );
  const isShallow = shallow === 'true';
  const hashOf = (path: string): Promise<string> => git.run(['hash-object', '--', path]).catch(() => '');
  // Where the root is a folder within the repository, only git can see the `.mailmap` above it.
  const mailmap = top === '' ? mailmapStamp : await hashOf(top + MAILMAP);
  return { head, isShallow, basis: `${mailmap} ${isShallow ? await hashOf(shallowFile) : ''}` };
}
