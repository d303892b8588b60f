import * as z from 'zod';
import { count, excerpt } from '../../text/wording';
import { diagnose, type Diagnosis } from '../check/diagnostics';
import { defineQuery } from '../operation';
import type { Style } from '../style';
import { inColumns, paintStatus } from './columns';
import { sessionList } from './list-sessions';
import { type ChargeSummary, type SparkSummary, summarize } from './summary';
import type { CommitCounts } from './todays-commits';

const MOST_SHOWN = 10;

export const status = defineQuery({
  input: z.object({}),
  async run(_input, context) {
    const [summary, checker] = await Promise.all([summarize(context.workspace), context.checker()]);
    return { ...summary, findings: diagnose(await checker.allFindings()).summary };
  },
  describe({ charge, blocked, open_sessions: open, commits, findings }, { style, workspace }) {
    const section = (heading: string, text: string, lines: readonly string[] = []): string =>
      [`${style.bold(heading.padEnd(9))} ${text}`, ...lines.map((line) => `  ${line}`)].join('\n');
    const some = (lines: readonly string[], command: string): string[] => [
      ...lines.slice(0, MOST_SHOWN),
      ...(lines.length > MOST_SHOWN ? [style.dim(`… see them all with: versona ${command}`)] : []),
    ];
    return [
      charge
        ? section('Charge', describeCharge(charge, style), sparkLines(charge.sparks, style))
        : section('Charge', `none: there is no ${excerpt(workspace.settings.paths.charge)}`),
      section(
        'Blocked',
        String(blocked.length || 'none'),
        some(blockedLines(blocked, style), 'list work --status blocked'),
      ),
      section(
        'Sessions',
        `${open.length || 'none'} open`,
        some(sessionList.lines(open, style), 'list sessions --status open'),
      ),
      section('Commits', commits ? describeCommits(commits) : `unknown. ${workspace.host.whyNoGit()}`),
      section('Findings', describeFindings(findings, style)),
    ]
      .map((text) => (text.includes('\n') ? `${text}\n` : text))
      .join('\n');
  },
});

function describeCharge({ date, iteration, hat, stale, done, total }: ChargeSummary, style: Style): string {
  const day = date && (stale ? style.yellow(`${date} (not today's)`) : date);
  const progress = total === 0 ? 'no Sparks chosen yet' : `${done} of ${total} done`;
  return [progress, day, iteration && excerpt(iteration), hat && `${excerpt(hat)} hat`]
    .filter(Boolean)
    .join(' · ');
}

function sparkLines(sparks: readonly SparkSummary[], style: Style): string[] {
  return inColumns(
    sparks.map((spark) => [
      excerpt(spark.id),
      paintStatus(spark.status, style),
      excerpt(spark.title) +
        (spark.status === 'banked' && spark.reason ? style.dim(` (${excerpt(spark.reason)})`) : ''),
    ]),
  );
}

function blockedLines(blocked: readonly SparkSummary[], style: Style): string[] {
  return inColumns(
    blocked.map(({ id, reason }) => [
      excerpt(id),
      reason ? excerpt(reason, 120) : style.dim('no reason given'),
    ]),
  );
}

function describeCommits(commits: CommitCounts): string {
  if (commits.total === 0) return 'none today';
  return `${commits.total} today: ${commits.linked} linked, ${commits.unclassified} unclassified`;
}

function describeFindings({ errors, warnings, infos }: Diagnosis['summary'], style: Style): string {
  const parts = [
    errors > 0 && style.red(count(errors, 'error')),
    warnings > 0 && style.yellow(count(warnings, 'warning')),
    infos > 0 && count(infos, 'info'),
  ].filter(Boolean);
  return parts.length > 0 ? `${parts.join(', ')}. ${style.dim('See them with: versona check')}` : 'none';
}
