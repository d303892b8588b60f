/** Who changed what, for which work and where: the selection that every report and the dashboard start from. */
import { dayFormatter } from '../text/time';
import type { Workspace } from '../workspace/workspace';
import { coAuthorsIn, type Contributor, Contributors, type Identity, identityIn } from './contributors';
import type { LoggedCommit, Watch } from './git-log';
import { gitStateOf } from './git-state';
import { linkerFor } from './history';
import { logStoreOf, unknownRevision } from './log-store';
import { scopeNamed } from './scopes';
import { holdsDay, type Window } from './windows';

export interface Filter extends Window {
  /** A name under `scopes` in the configuration. */
  readonly scope?: string;
  /** Any address of an author or a co-author. */
  readonly contributor?: string;
  /** A revision or a range. HEAD if left out. */
  readonly rev?: string;
}

export interface CommitEvent {
  readonly kind: 'commit';
  readonly hash: string;
  readonly subject: string;
  /** The author date, in milliseconds since 1970. */
  readonly instant: number;
  /** In the configured time zone. */
  readonly day: string;
  readonly contributor: string;
  /** Each once, and never the author. */
  readonly coAuthors: readonly string[];
  readonly refs: readonly string[];
  readonly isMerge: boolean;
}

export interface Activity {
  /** Newest first by author date, without the merges. */
  readonly commits: readonly CommitEvent[];
  readonly merges: readonly CommitEvent[];
  /** By id: everyone in the window and scope, whichever contributor was asked for. */
  readonly contributors: ReadonlyMap<string, Contributor>;
  /** The id of the contributor who was asked for. */
  readonly contributor?: string;
  /** Sentences that say why the figures are partial or empty. */
  readonly notes: readonly string[];
}

/** Git accepts any number as a date. One that no calendar holds counts as 1970. */
const LAST_INSTANT = Date.UTC(9999, 11, 30);

const NOBODY_ELSE: readonly string[] = [];

/** Throws a usage error for an unknown scope or revision. */
export async function activityOf(
  workspace: Workspace,
  filter: Filter = {},
  watch: Watch = {},
): Promise<Activity> {
  // One linker throughout: reading more files meanwhile would bring a new one, and each commit be linked twice.
  const { link } = workspace.derive(linkerFor);
  const dayOf = dayFormatter(workspace.settings.versona.cadence?.timezone);
  const selected = await inScope(workspace, filter, watch, link, (logged) =>
    holdsDay(filter, dayOf(instantOf(logged))),
  );

  const contributors = new Contributors(workspace);
  const asked = filter.contributor === undefined ? [] : [identityIn(filter.contributor)];
  const trailers = selected.map(({ message }) => coAuthorsIn(message));
  await contributors.learn([...asked, ...trailers.flat()]);
  const events = selected.map((logged, index): CommitEvent => {
    const { hash, subject, refs, isMerge, author, email } = link(logged);
    const instant = instantOf(logged);
    const contributor = contributors.addAuthor({ name: author, email });
    const written = trailers[index];
    const coAuthors = written?.length ? othersThan(contributor, written, contributors) : NOBODY_ELSE;
    return {
      kind: 'commit',
      hash,
      subject,
      instant,
      day: dayOf(instant),
      contributor,
      coAuthors,
      refs,
      isMerge,
    };
  });

  const everyone = new Map(contributors.byId);
  const [contributor] = asked.map((identity) => contributors.addWritten(identity));
  const shown = events
    .filter(
      (event) => !contributor || event.contributor === contributor || event.coAuthors.includes(contributor),
    )
    .sort((a, b) => b.instant - a.instant);
  return {
    commits: shown.filter(({ isMerge }) => !isMerge),
    merges: shown.filter(({ isMerge }) => isMerge),
    contributors: everyone,
    contributor,
    notes: await notesOn(workspace),
  };
}

async function inScope(
  workspace: Workspace,
  { rev = 'HEAD', scope, since, until }: Filter,
  { signal, progress }: Watch,
  link: (commit: LoggedCommit) => unknown,
  isInWindow: (commit: LoggedCommit) => boolean,
): Promise<readonly LoggedCommit[]> {
  const holdsPath = scope === undefined ? undefined : scopeNamed(workspace, scope);
  const log = await logStoreOf(workspace);
  if (!log && rev !== 'HEAD') throw unknownRevision(rev);
  if (!log) return [];
  const hasWindow = since !== undefined || until !== undefined;
  const options = { signal, progress, onCommit: hasWindow ? undefined : link };
  const all = await (rev === 'HEAD' ? log.store.behind(log.head, options) : log.store.of(rev, options));
  const commits = hasWindow ? all.filter(isInWindow) : all;
  if (!holdsPath) return commits;
  const files = await log.store.filesOf(commits, options);
  return commits.filter(({ hash }) => files.get(hash)?.some(holdsPath));
}

function othersThan(author: string, written: readonly Identity[], contributors: Contributors): string[] {
  const ids = new Set(written.map((identity) => contributors.addWritten(identity)));
  return [...ids].filter((id) => id !== author);
}

function instantOf({ date }: LoggedCommit): number {
  const instant = Date.parse(date);
  return instant <= LAST_INSTANT ? instant : 0;
}

async function notesOn(workspace: Workspace): Promise<string[]> {
  if (!(await workspace.host.git()))
    return [`No git history can be read here, so no commits are counted. ${workspace.host.whyNoGit()}`];
  const { head, isShallow } = await gitStateOf(workspace);
  if (head === undefined) return ['There are no commits yet.'];
  return isShallow ? ['This is a shallow clone, so the figures are partial. Run git fetch --unshallow.'] : [];
}

export function isLinked({ refs }: Pick<CommitEvent, 'refs'>): boolean {
  return refs.length > 0;
}
