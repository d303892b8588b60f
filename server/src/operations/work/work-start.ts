import * as z from 'zod';
import { workId } from '../../artifacts/schema/roles';
import { childOf } from '../../host/repo-path';
import { listOf } from '../../text/wording';
import { unfinishedDependencies } from '../../workspace/waves';
import { ChargeFile } from '../day/charge-file';
import { assertUnfinished, rowResult, staleNote } from '../day/charge-result';
import { isUnfinished } from '../day/charge-text';
import { workQuestion } from '../day/work-question';
import { defineCommand } from '../operation';
import { branchName, checkOut, safeId, WORKTREES } from './branch';
import { commitReferenceOf } from './commit-reference';
import { ownWork } from './own-work';

export const startWork = defineCommand({
  input: z.object({
    id: workId.describe('The work item to start.'),
    branch: z.boolean().optional().describe('Make its branch, and switch to it.'),
    worktree: z.boolean().optional().describe(`Make its branch, and check it out under ${WORKTREES}/.`),
    reopen: z.boolean().optional().describe('Start it although it is finished.'),
  }),
  positional: ['id'],
  reads: 'plan',

  questions: (_input, { workspace }) => [
    workQuestion(workspace, 'id', 'Which work do you start?', (item) => isUnfinished(item.status)),
  ],

  plan(input, { workspace }, draft) {
    const work = ownWork(workspace, input.id);
    const { id, item } = work;
    if (!input.reopen) assertUnfinished(work);
    const charge = new ChargeFile(workspace, draft);
    if (!charge.rowOf(id)) charge.add(work);
    if (charge.rowOf(id)?.status !== 'in-progress') charge.setStatus(id, 'in-progress');

    const worktree = input.worktree ? childOf(WORKTREES, safeId(id)) : null;
    if (worktree) {
      workspace.host.assertWritable(worktree);
      const ignore = childOf(WORKTREES, '.gitignore');
      if (!draft.exists(ignore)) draft.create(ignore, '*\n');
    }
    return {
      ...rowResult(charge, id),
      branch: input.branch || worktree ? branchName(draft, work) : null,
      worktree,
      waits_for: item ? unfinishedDependencies(workspace, item) : [],
      commit_reference: commitReferenceOf(id),
    };
  },

  perform: async ({ branch, worktree }, { workspace }) =>
    branch === null ? undefined : checkOut(workspace.host, branch, worktree),

  describe({ id, branch, worktree, waits_for: waitsFor, commit_reference: reference }, view) {
    const { style, isDryRun } = view;
    const place = `${branch ? ` on ${branch}` : ''}${worktree ? `, in ${worktree}` : ''}`;
    const note =
      waitsFor.length > 0
        ? style.yellow(`It still waits for ${listOf(waitsFor, 'and')}.`)
        : style.dim(`End its commit messages with "${reference}".`);
    return `${isDryRun ? 'Would start' : 'Started'} ${style.bold(id)}${place}. ${note}${staleNote(view)}`;
  },

  commitReference: (result) => result.commit_reference,
});

/** The editor's way to `--branch` and `--worktree`, which leaves plain starting one click. */
export const startOnBranch: typeof startWork = {
  ...startWork,
  questions: (_input, { workspace }) => [
    workQuestion(workspace, 'id', 'Which work needs a branch?', (item) => isUnfinished(item.status)),
    { key: 'worktree', prompt: 'Check it out in a worktree of its own?', kind: 'confirm', isOptional: true },
  ],
  plan: (input, ...rest) => startWork.plan({ ...input, branch: true }, ...rest),
};
