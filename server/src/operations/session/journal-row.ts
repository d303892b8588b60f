import { parentOf } from '../../host/repo-path';
import { escapeMarkdown } from '../../text/markdown-syntax';
import { instantOf } from '../../text/time';
import { excerpt } from '../../text/wording';
import type { Draft } from '../../workspace/draft';
import { reviewsIn } from '../../workspace/reviews';
import type { Session } from '../../workspace/sessions';
import type { Workspace } from '../../workspace/workspace';
import { addJournalRow, journalPath, SESSIONS_INVOKED } from '../day/journal-file';
import { gravityRank } from './like-concerns';
import { linkFrom } from './markdown-parts';
import { reviewsUnder, strictestOf } from './merged-review';
import { sessionField } from './session-fields';

const MAX_CELL_LENGTH = 120;

/** Notes in today's journal a session that ends now. One without a verdict of its own gives that of its children. */
export function addSessionRow(workspace: Workspace, draft: Draft, session: Session): void {
  const { handoff, folder } = session;
  const own = reviewsIn(workspace, folder);
  const reviews = own.length > 0 || handoff?.recommendation ? own : reviewsUnder(workspace, session);
  const [gravest] = [...reviews.flatMap(({ concerns }) => concerns), ...(handoff?.concerns ?? [])].sort(
    (a, b) => gravityRank(a) - gravityRank(b),
  );
  const cell = (text = ''): string => escapeMarkdown(excerpt(text, MAX_CELL_LENGTH));
  addJournalRow(workspace, draft, SESSIONS_INVOKED, {
    discipline: cell(session.discipline ?? own[0]?.discipline ?? session.actor),
    work: session.workItems.map(escapeMarkdown).join(', '),
    concern: cell(gravest?.text),
    action: cell(handoff?.summary ?? (session.title === session.id ? '' : session.title)),
    session: linkFrom(parentOf(journalPath(workspace)), folder, session.at.file.path),
    duration: durationOf(session, workspace.host.now()),
    process: cell(sessionField(session, 'process_id')),
    outcome: handoff?.recommendation ?? strictestOf(reviews) ?? '',
  });
}

function durationOf({ startedAt }: Session, now: Date): string {
  const minutes = Math.round((now.getTime() - (instantOf(startedAt) ?? Infinity)) / 60_000);
  if (minutes < 0) return '';
  return minutes < 60 ? `${minutes}m` : `${Math.floor(minutes / 60)}h ${minutes % 60}m`;
}
