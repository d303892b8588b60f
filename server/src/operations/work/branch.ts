/** A Spark's branch and worktree. Each step can be taken back, should a later one fail. */
import { messageOf, refusal } from '../../host/errors';
import type { Git, Host } from '../../host/host';
import { ignoreProblems } from '../../text/problem';
import { excerpt } from '../../text/wording';
import { parseYaml } from '../../text/yaml';
import type { Draft } from '../../workspace/draft';
import type { Undo } from '../operation';
import { folderSafe } from '../session/names';
import type { NamedWork } from './own-work';

/** Inside the root, as Versona writes nowhere else. */
export const WORKTREES = '.worktrees';
const POLICY = 'forge/branching.yml';

/** The id as part of a branch's or folder's name. */
export function safeId(id: string): string {
  return /^[a-z\d]+(?:[.-][a-z\d]+)*$/i.test(id) ? id : folderSafe(id);
}

/** With the prefix that the team's branching policy gives such work. */
export function branchName(draft: Draft, { id, item }: NamedWork): string {
  const file = draft.read(POLICY);
  const policy = file && parseYaml(file, ignoreProblems).root;
  const usesLanes =
    policy?.get('model').text === 'forge_lanes' || policy?.get('lanes').get('enabled').value === true;
  const lane = usesLanes ? 'spark' : item?.kind === 'defect' ? 'fix' : 'feature';
  const prefix = policy?.get(usesLanes ? 'lanes' : 'topic_branches').get(`${lane}_prefix`).text ?? `${lane}/`;
  if (!/^\w[\w./-]*$/.test(prefix))
    throw refusal(
      'unsafe-name',
      `"${excerpt(prefix)}" cannot start a branch's name. Correct it in ${POLICY}.`,
    );
  return prefix + safeId(id) + (item?.title ? `-${folderSafe(item.title)}` : '');
}

/** Switches to a new branch, or checks the branch out in `worktree`. */
export async function checkOut(host: Host, branch: string, worktree: string | null): Promise<Undo> {
  const git = await host.git();
  if (!git) throw refusal('no-git', `A branch needs git. ${host.whyNoGit()}`);
  const ask = async (...args: string[]): Promise<string> =>
    (await git.run(args, { allowedStatuses: [1] })).trim();
  const head = await ask('rev-parse', '--quiet', '--verify', 'HEAD');
  if (!head)
    throw refusal('no-commits', 'A branch needs a commit to start from. Make the first one, and try again.');
  const current = await ask('branch', '--show-current');
  const exists = (await ask('rev-parse', '--quiet', '--verify', `refs/heads/${branch}`)) !== '';
  const dropBranch = exists ? [] : [['branch', '-D', branch]];

  if (worktree === null) {
    if (current === branch) return run(git, [], []);
    // Switching would change the files under the user's hands, the Charge among them.
    if (exists)
      throw refusal(
        'branch-exists',
        `The branch ${branch} exists already. Switch to it with git, and try again.`,
      );
    const back = current ? ['switch', current] : ['switch', '--detach', head];
    return run(git, ['switch', '--create', branch], [back, ...dropBranch]);
  }
  const trees = (await ask('worktree', 'list', '--porcelain')).split('\n\n');
  const there = trees.find((tree) => tree.split('\n', 1).join('').endsWith(`/${worktree}`));
  if (there?.split('\n').includes(`branch refs/heads/${branch}`) && !there.includes('\nprunable'))
    return run(git, [], []);
  const add = ['worktree', 'add', ...(exists ? [worktree, branch] : ['-b', branch, worktree])];
  return run(git, add, [...(there ? [] : [['worktree', 'remove', '--force', worktree]]), ...dropBranch]);
}

/** Git can fail halfway, as when a hook objects, so a failure is undone too. */
async function run(
  git: Git,
  step: readonly string[],
  reversal: readonly (readonly string[])[],
): Promise<Undo> {
  const undo = async (): Promise<void> => {
    for (const args of reversal) await git.run(args).catch(() => undefined);
  };
  try {
    if (step.length > 0) await git.run(step);
    return undo;
  } catch (error) {
    await undo();
    throw refusal(
      'git-failed',
      `Git could not do it, so nothing was changed: ${excerpt(messageOf(error), 300)}`,
    );
  }
}
