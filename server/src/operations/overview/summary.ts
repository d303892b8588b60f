import { isFinished, type WorkStatus } from '../../artifacts/plan/work-entry';
import { type Charge, currentCharge, isStale } from '../../workspace/charge';
import { sessions } from '../../workspace/sessions';
import { workItem, workWithStatus } from '../../workspace/work';
import type { Workspace } from '../../workspace/workspace';
import { type ListItem, listItem } from './list-kind';
import { type ListedSession, listedSession } from './list-sessions';
import { type CommitCounts, commitsToday } from './todays-commits';

export interface SparkSummary extends ListItem {
  readonly status: WorkStatus;
  /** Why it is blocked or banked. */
  readonly reason: string | null;
}

export interface ChargeSummary {
  readonly file: string;
  readonly date: string | null;
  readonly iteration: string | null;
  readonly hat: string | null;
  /** Whether it is dated before today. */
  readonly stale: boolean;
  readonly done: number;
  readonly total: number;
  readonly sparks: readonly SparkSummary[];
}

/** Where the day stands. Its fields are those of `status --json`. */
export interface Summary {
  readonly today: string;
  readonly charge: ChargeSummary | null;
  /** Every blocked item, in the Charge or not. */
  readonly blocked: readonly SparkSummary[];
  readonly open_sessions: readonly ListedSession[];
  /** Today's. Null without git. */
  readonly commits: CommitCounts | null;
}

export async function summarize(workspace: Workspace): Promise<Summary> {
  const commits = await commitsToday(workspace);
  const charge = currentCharge(workspace);
  return {
    today: workspace.today,
    charge: charge ? summarizeCharge(workspace, charge) : null,
    blocked: workWithStatus(workspace, 'blocked').map((item) => ({
      ...listItem(item),
      status: item.status,
      reason: item.reason ?? null,
    })),
    open_sessions: sessions(workspace)
      .filter((session) => session.state === 'open')
      .map(listedSession),
    commits: commits ?? null,
  };
}

function summarizeCharge(workspace: Workspace, charge: Charge): ChargeSummary {
  return {
    file: charge.at.file.path,
    date: charge.date ?? null,
    iteration: charge.iteration ?? null,
    hat: charge.hat ?? null,
    stale: isStale(workspace, charge),
    done: charge.rows.filter((row) => isFinished(row.status)).length,
    total: charge.rows.length,
    sparks: charge.rows.map(({ id, at, intent, status, reason }) => ({
      ...listItem({ id, at, title: intent ?? workItem(workspace, id)?.title ?? '' }),
      status,
      reason: reason ?? null,
    })),
  };
}
