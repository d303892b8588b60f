import { refusal } from '../../host/errors';
import { escapePattern } from '../../text/pattern';
import { count, listOf } from '../../text/wording';
import type { Draft } from '../../workspace/draft';
import { assertOurs } from '../../workspace/neighbours';
import { sealOn } from '../../workspace/sealed';
import type { Session } from '../../workspace/sessions';
import type { WorkItem } from '../../workspace/work';
import type { Workspace } from '../../workspace/workspace';
import { followMoves, movedPath } from './follow-moves';
import type { Move } from './moves';
import { renameSession } from './rename-session';
import { renameWork } from './rename-work';
import type { Renaming } from './renaming';
import { restateRequests } from './restate-requests';
import { type Left, Rewrite } from './rewrite';

export interface RenameResult {
  readonly renamed: Renaming['ids'];
  /** Still to be carried out: the draft holds the edits at the old paths. */
  readonly moves: readonly Move[];
  /** The requests that got a new ledger line. */
  readonly requests: readonly string[];
  readonly left: readonly Left[];
  /** The commits whose messages name an old id, newest first. */
  readonly commits: readonly string[];
}

const MAX_LISTED = 5;

export async function planRename(
  workspace: Workspace,
  subject: WorkItem | Session,
  to: string,
  draft: Draft,
): Promise<RenameResult> {
  const { path } = subject.at.file;
  assertOurs(workspace, path, subject.id);
  if (sealOn(workspace, path))
    throw refusal(
      'sealed-file',
      `${subject.id} is declared in ${path}, which is hashed evidence and never rewritten.`,
    );
  const rewrite = new Rewrite(workspace);
  const renaming =
    'folder' in subject
      ? renameSession(workspace, subject, to, rewrite)
      : renameWork(workspace, subject, to, rewrite);
  const taken = renaming.moves.find((move) => draft.exists(move.to));
  if (taken) throw refusal('already-exists', `${taken.to} exists already. Choose another id.`);
  return follow(workspace, renaming, rewrite, draft);
}

/** The edits for moves that someone else carries out. */
export function planFileMoves(
  workspace: Workspace,
  moves: readonly Move[],
  draft: Draft,
): Promise<RenameResult> {
  return follow(workspace, { ids: [], moves, inRequests: {} }, new Rewrite(workspace), draft);
}

/** One sentence for each kind of thing that keeps the old name. */
export function describeLeft({ left, commits, requests }: RenameResult): string[] {
  const some = (names: readonly string[]): string =>
    listOf(
      names.length > MAX_LISTED
        ? [...names.slice(0, MAX_LISTED), `${names.length - MAX_LISTED} more`]
        : names,
      'and',
    );
  return [
    left.length > 0 ? `Left unchanged: ${some(left.map(({ file, reason }) => `${file} (${reason})`))}.` : [],
    requests.length > 0 ? `A new ledger line carries the new name for ${some(requests)}.` : [],
    commits.length > 0
      ? `The old id stays in ${count(commits.length, 'commit message')}: ${some(commits)}.`
      : [],
  ].flat();
}

async function follow(
  workspace: Workspace,
  renaming: Renaming,
  rewrite: Rewrite,
  draft: Draft,
): Promise<RenameResult> {
  const { ids, moves } = renaming;
  await followMoves(workspace, renaming, rewrite);
  rewrite.planIn(draft);
  const requests = restateRequests(workspace, draft, {
    ...renaming.inRequests,
    primary_session_path: (path) => movedPath(workspace, path, [''], moves),
  });
  return { renamed: ids, moves, requests, left: rewrite.left, commits: await commitsNaming(workspace, ids) };
}

async function commitsNaming({ host }: Workspace, ids: Renaming['ids']): Promise<string[]> {
  const git = ids.length > 0 ? await host.git() : undefined;
  const patterns = ids.map(({ from }) => `--grep=(^|[^[:alnum:]])${escapePattern(from)}([^[:alnum:]]|$)`);
  // Git fails with 128 where there is no commit yet.
  const log = await git?.run(['log', '--no-show-signature', '--format=%h', '-i', '-E', ...patterns], {
    allowedStatuses: [128],
  });
  return log?.split('\n').filter(Boolean) ?? [];
}
