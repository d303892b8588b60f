/** Whether a piece of evidence still speaks of today's code. It goes by content, so rewriting history changes nothing. */
import type { CodeRecord, EvidencePiece } from '../artifacts/evidence/piece';
import { workKey } from '../artifacts/references';
import { compareText, nameOf } from '../host/repo-path';
import { evidencePack } from '../workspace/evidence';
import type { Workspace } from '../workspace/workspace';
import { changedSince, currentContent, UNREADABLE } from './code-state';
import { codeOf, historyOf, isForgeFile, withDescendants } from './work-files';

export type Freshness =
  /** `watched` counts the item's files. There are none if no commit names it and nothing was uncommitted. */
  | { readonly state: 'fresh'; readonly watched: number }
  | { readonly state: 'stale'; readonly files: readonly string[] }
  /** Not fresh: `reason` says what could not be read, and what to do. */
  | { readonly state: 'unknown'; readonly reason: string }
  /** An entry written by hand, which says nothing of the code. */
  | { readonly state: 'unrecorded' };

const UNREADABLE_RECORD: Freshness = {
  state: 'unknown',
  reason:
    'Its taken_against record is damaged, or from a newer Versona. Update Versona, or take the evidence again.',
};
const NO_HISTORY: Freshness = {
  state: 'unknown',
  reason: "Git's history cannot be read here, so the work's files are not known. Use a trusted git clone.",
};
const SHALLOW: Freshness = {
  state: 'unknown',
  reason:
    'This shallow clone lacks commits that may belong to the work. Run "git fetch --unshallow", or check out with fetch-depth: 0.',
};

/** For one work item, or else for all that the pack covers. Tracked, and undefined while it is being found out. */
export function freshnessOf(
  workspace: Workspace,
  piece: EvidencePiece,
  workId?: string,
): Freshness | undefined {
  const covered = workId === undefined ? evidencePack(workspace, nameOf(piece.folder))?.covers : [workId];
  return freshnessAmong(workspace, piece, withDescendants(workspace, covered ?? []));
}

/** As `freshnessOf`, by the files of exactly these items. */
export function freshnessAmong(
  workspace: Workspace,
  piece: EvidencePiece,
  ids: readonly string[],
): Freshness | undefined {
  const record = piece.takenAgainst;
  if (record === undefined) return { state: 'unrecorded' };
  if (record === 'unreadable') return UNREADABLE_RECORD;
  const history = historyOf(workspace);
  const linked = history && codeOf(workspace, history, ids);
  if (!history || !linked) return undefined;
  if (linked === 'unreadable') return NO_HISTORY;

  // What was the item's stays so, even if a squash has since dropped the reference.
  const own = [...new Set([...linked, ...recordedFiles(record, ids)])];
  // Until a commit says which files are the item's, its code is what was being worked on.
  const paths = own.length > 0 ? own : (record.uncommitted ?? []);
  const files = differing(workspace, record, paths);
  if (!files) return undefined;
  if (files.length > 0) return { state: 'stale', files };
  if (history.head === undefined && record.commit !== undefined) return NO_HISTORY;
  const isSeen = history.isShallow ? seesEnough(workspace, record) : true;
  if (isSeen === undefined) return undefined;
  return isSeen ? { state: 'fresh', watched: paths.length } : SHALLOW;
}

function recordedFiles({ work }: CodeRecord, ids: readonly string[]): string[] {
  const keys = new Set(ids.map(workKey));
  return Object.entries(work).flatMap(([id, paths]) => (keys.has(workKey(id)) ? paths : []));
}

function differing(workspace: Workspace, record: CodeRecord, paths: readonly string[]): string[] | undefined {
  const answers = paths.map((path) => differs(workspace, record, path));
  return answers.includes(undefined)
    ? undefined
    : paths.filter((_, index) => answers[index]).sort(compareText);
}

function differs({ lookups }: Workspace, { files, commit }: CodeRecord, path: string): boolean | undefined {
  if (Object.hasOwn(files, path)) {
    const content = lookups.ask(currentContent, path);
    return content === undefined ? undefined : content === UNREADABLE || content !== files[path];
  }
  // The file became the item's later. Unless git shows that it has not changed since, it was never tested.
  const changed = commit === undefined ? 'unknown-commit' : lookups.ask(changedSince, commit);
  return changed && (changed === 'unknown-commit' || changed.has(path));
}

/** Whether the commits that a shallow clone lacks cannot matter. */
function seesEnough(workspace: Workspace, record: CodeRecord): boolean | undefined {
  if (record.commit === undefined) return false;
  const changed = workspace.lookups.ask(changedSince, record.commit);
  if (changed === undefined) return undefined;
  if (changed === 'unknown-commit') return false;
  if (!record.shallow) return true;
  // The item's files were never all known, so any file may be one of them.
  const paths = [...changed, ...Object.keys(record.files)].filter((path) => !isForgeFile(workspace, path));
  const files = differing(workspace, record, paths);
  return files && files.length === 0;
}
