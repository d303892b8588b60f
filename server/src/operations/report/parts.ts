/** The data that several reports share, each with the section that shows it. */
import type { WorkStatus } from '../../artifacts/plan/work-entry';
import { lineOf } from '../../text/text-file';
import { type CommitEvent, isLinked } from '../../tracking/activity';
import type { FileEvent, Stream } from '../../tracking/events';
import type { Progress } from '../../tracking/progress';
import type { WorkUnit } from '../../tracking/roll-up';
import { holdsDay, type Window } from '../../tracking/windows';
import { type Cell, figure, type ListedCommit, type Section, section, shortHash, summary } from './document';

export interface Counted {
  readonly commits: number;
  readonly hashes: readonly string[];
}

export function hashesOf(commits: readonly CommitEvent[]): string[] {
  return commits.map(({ hash }) => hash);
}

export function counted(commits: readonly CommitEvent[]): Counted {
  return { commits: commits.length, hashes: hashesOf(commits) };
}

export interface Totals {
  readonly totals: Readonly<Record<'commits' | 'linked' | 'unclassified' | 'merges', number>>;
  readonly hashes: Readonly<Record<'linked' | 'unclassified' | 'merges', readonly string[]>>;
}

export function totalsOf({ commits, merges }: Stream): Totals {
  const [linked, unclassified] = [commits.filter(isLinked), commits.filter((commit) => !isLinked(commit))];
  return {
    totals: {
      commits: commits.length,
      linked: linked.length,
      unclassified: unclassified.length,
      merges: merges.length,
    },
    hashes: { linked: hashesOf(linked), unclassified: hashesOf(unclassified), merges: hashesOf(merges) },
  };
}

export function totalsSection({ hashes: { linked, unclassified, merges } }: Totals): Section {
  return summary('Totals', {
    Commits: figure(linked.concat(unclassified)),
    Linked: figure(linked),
    Unclassified: figure(unclassified),
    Merges: figure(merges),
  });
}

export function listed({ hash, day, contributor, subject }: CommitEvent): ListedCommit {
  return { hash, day, contributor, subject };
}

export function unclassifiedOf({ commits }: Stream): ListedCommit[] {
  return commits.filter((commit) => !isLinked(commit)).map(listed);
}

export function unclassifiedSection(commits: readonly ListedCommit[]): Section {
  return section(
    'Unclassified',
    commits,
    {
      Commit: ({ hash }) => shortHash(hash),
      Day: ({ day }) => day,
      Contributor: ({ contributor }) => contributor,
      Subject: ({ subject }) => subject,
    },
    { caption: 'Commits that name no work.' },
  );
}

/** Work that the plan does not have, such as a tracker's, has no title or status. */
export interface WorkRow extends Counted {
  readonly id: string;
  readonly title?: string;
  readonly status?: WorkStatus;
}

export function workRow({ id, item, events }: WorkUnit<CommitEvent>): WorkRow {
  return { id, title: item?.title, status: item?.status, commits: events.length, hashes: hashesOf(events) };
}

type Columns<Row> = Readonly<Record<string, (row: Row) => Cell>>;

export const NAME_COLUMNS: Columns<Pick<WorkRow, 'id' | 'title'>> = {
  Work: ({ id }) => id,
  Title: ({ title }) => title,
};
export const STATUS_COLUMN: Columns<WorkRow> = { Status: ({ status }) => status };
export const COMMITS_COLUMN: Columns<Counted> = { Commits: ({ hashes }) => figure(hashes) };

export interface EventRow {
  readonly event_kind: string;
  readonly day: string;
  readonly contributor?: string;
  readonly refs: readonly string[];
  readonly summary: string;
  readonly minutes?: number;
  readonly category?: string;
  readonly file: string;
  readonly line: number;
}

export function eventRow({
  kind,
  day,
  contributor,
  refs,
  summary: text,
  minutes,
  category,
  at,
}: FileEvent): EventRow {
  return {
    event_kind: kind,
    day,
    contributor,
    refs,
    summary: text,
    minutes,
    category,
    file: at.file.path,
    line: lineOf(at),
  };
}

export function eventsOfKind({ others }: Stream, kind: string): EventRow[] {
  return others.filter((event) => event.kind === kind).map(eventRow);
}

export function eventsSection(
  title: string,
  events: readonly EventRow[],
  { whenEmpty, showsKind = false }: { whenEmpty?: string; showsKind?: boolean } = {},
): Section {
  return section(
    title,
    events,
    {
      Day: ({ day }) => day,
      Kind: ({ event_kind: kind }) => (showsKind ? kind : undefined),
      Work: ({ refs }) => refs.join(', '),
      Contributor: ({ contributor }) => contributor,
      Minutes: ({ minutes }) => minutes,
      Category: ({ category }) => category,
      Summary: ({ summary: text }) => text,
      Source: ({ file, line }) => `${file}:${line}`,
    },
    { whenEmpty },
  );
}

/** An item's progress, with those of its commits that fall in the window. */
export function progressRow({ item, status, commits }: Progress, window: Window): WorkRow {
  return {
    id: item.id,
    title: item.title,
    status,
    ...counted(commits.filter(({ day }) => holdsDay(window, day))),
  };
}
