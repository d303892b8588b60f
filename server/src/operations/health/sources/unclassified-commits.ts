import { commandLine } from '../../../text/command-line';
import { count, excerpt } from '../../../text/wording';
import { linkerFor } from '../../../tracking/history';
import { logStoreOf } from '../../../tracking/log-store';
import { addDays } from '../../../tracking/windows';
import type { Source } from '../source';

const RECENT_DAYS = 30;

/** One ailment for them all, as a pushed commit is seldom reworded. */
export const unclassifiedCommits: Source = async (workspace) => {
  const since = new Date(addDays(workspace.today, -RECENT_DAYS));
  const log = await logStoreOf(workspace);
  const recent = ((await log?.store.since(log.head, since)) ?? []).filter(
    ({ isMerge, date }) => !isMerge && Date.parse(date) >= since.getTime(),
  );
  const unclassified = recent.map(workspace.derive(linkerFor).link).filter(({ refs }) => refs.length === 0);
  const [latest] = unclassified;
  if (!latest) return [];
  const id = latest.hash.slice(0, 7);
  const share = `${unclassified.length} of ${count(recent.length, 'commit')} in the last ${RECENT_DAYS} days`;
  return [
    {
      code: 'unclassified-commits',
      urgency: 'low',
      id,
      message: `No work item is named by ${share}. The latest is ${id}, "${excerpt(latest.subject)}".`,
      next: 'Have a hook ask for one in each new commit',
      command: commandLine('init', '--hooks'),
    },
  ];
};
