import { commitsOn } from '../../tracking/history';
import type { Workspace } from '../../workspace/workspace';

/** As in the reports, a merge counts in `merges` only. */
export interface CommitCounts {
  readonly total: number;
  readonly linked: number;
  readonly unclassified: number;
  readonly merges: number;
}

/** Undefined without git. */
export async function commitsToday(workspace: Workspace): Promise<CommitCounts | undefined> {
  if (!(await workspace.host.git())) return undefined;
  const all = await commitsOn(workspace, workspace.today);
  const commits = all.filter((commit) => !commit.isMerge);
  const linked = commits.filter((commit) => commit.refs.length > 0).length;
  return {
    total: commits.length,
    linked,
    unclassified: commits.length - linked,
    merges: all.length - commits.length,
  };
}
