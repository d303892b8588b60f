import type { ChargeSummary, SparkSummary, Summary } from '../../operations/overview/summary';
import type { StatusSummary } from '../../protocol';
import { count, excerpt } from '../../text/wording';
import { asText, joined } from './item';

/** A tooltip has to fit on the screen. */
const MAX_LINES = 10;

/** One figure, in the three forms that the status bar needs. */
interface Part {
  readonly text: string;
  readonly words: string;
  readonly lines: readonly string[];
}

/** `rootName` tells it from the other roots, where there are several. */
export function statusOf(summary: Summary, rootName?: string): StatusSummary {
  const parts = [
    chargePart(summary.charge),
    ...blockedPart(summary),
    ...sessionsPart(summary),
    ...commitsPart(summary),
  ];
  const title = rootName === undefined ? 'Versona' : `Versona, ${rootName}`;
  return {
    text: parts.map(({ text }) => text).join('  '),
    tooltip: [asText(title), ...parts.map(sectionOf)].join('\n\n'),
    accessibleLabel: `${title}: ${parts.map(({ words }) => words).join('; ')}`,
    hasLinkedCommit: (summary.commits?.linked ?? 0) > 0,
  };
}

function chargePart(charge: ChargeSummary | null): Part {
  if (!charge) return { text: '$(flame) No Charge', words: 'No Charge', lines: [] };
  const { done, total, stale, date, sparks } = charge;
  if (total === 0) return { text: '$(flame) Empty Charge', words: 'The Charge has no Sparks yet', lines: [] };
  return {
    text: `$(flame) ${done}/${total}${stale ? ' (stale)' : ''}`,
    words: `${done} of ${total} done in the Charge${stale && date ? ` of ${date}` : ''}`,
    lines: sparks.map((spark) => joined(nameOf(spark), spark.status)),
  };
}

function blockedPart({ blocked }: Summary): Part[] {
  if (blocked.length === 0) return [];
  const lines = blocked.map((spark) => joined(nameOf(spark), excerpt(spark.reason ?? '')));
  return [{ text: `$(error) ${blocked.length}`, words: count(blocked.length, 'blocked Spark'), lines }];
}

function sessionsPart({ open_sessions: open }: Summary): Part[] {
  if (open.length === 0) return [];
  const lines = open.map(({ id, actor, work_item_refs: refs }) =>
    joined(id, actor, excerpt(refs.join(', '))),
  );
  return [{ text: `$(record) ${open.length}`, words: count(open.length, 'open session'), lines }];
}

function commitsPart({ commits }: Summary): Part[] {
  if (!commits) return [];
  const { linked, unclassified } = commits;
  return [
    {
      text: `$(git-commit) ${linked}${unclassified > 0 ? ` $(question) ${unclassified}` : ''}`,
      words: `${count(linked, 'linked commit')} and ${unclassified} unclassified today`,
      lines: unclassified > 0 ? ['An unclassified commit names no work item in its message.'] : [],
    },
  ];
}

function nameOf({ id, title }: SparkSummary): string {
  return `${id} ${excerpt(title, 50)}`.trim();
}

function sectionOf({ words, lines }: Part): string {
  const shown =
    lines.length > MAX_LINES
      ? [...lines.slice(0, MAX_LINES - 1), `and ${lines.length - MAX_LINES + 1} more`]
      : lines;
  return [`**${asText(words)}**`, ...shown.map((line) => `- ${asText(line)}`)].join('\n');
}
