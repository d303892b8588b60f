import { isWithin } from '../../host/repo-path';
import type { Draft } from '../../workspace/draft';
import type { Workspace } from '../../workspace/workspace';
import { refusal } from '../../host/errors';
import { encode } from '../../text/encoding';

/** Of a file or a folder. In a list, each move starts from where the earlier ones left things. */
export interface Move {
  readonly from: string;
  readonly to: string;
}

export function afterMoves(path: string, moves: readonly Move[]): string {
  return moves.reduce((now, { from, to }) => (isWithin(now, from) ? to + now.slice(from.length) : now), path);
}

export function movedFiles({ disk }: Workspace, moves: readonly Move[]): string[] {
  return [
    ...new Set(moves.flatMap(({ from }) => (disk.kindOf(from) === 'folder' ? disk.filesUnder(from) : from))),
  ];
}

/** Carries the moves out in a draft that already holds the edits. Every copy is written before any file is removed. */
export function planMoves(workspace: Workspace, draft: Draft, moves: readonly Move[]): void {
  const paths = movedFiles(workspace, moves);
  for (const path of paths) {
    const executable = workspace.host.stat(path)?.isExecutable;
    draft.writeBytes(afterMoves(path, moves), bytesOf(workspace, draft, path), { executable });
  }
  for (const path of paths) draft.remove(path);
}

function bytesOf({ host }: Workspace, draft: Draft, path: string): Uint8Array {
  const edited = draft.changes.has(path) ? draft.read(path) : undefined;
  const saved = host.read(path, Infinity);
  let bytes = saved.status === 'read' ? saved.bytes : undefined;
  if (edited) bytes = edited.encoding.isDamaged ? undefined : encode(edited.text, edited.encoding);
  if (bytes) return bytes;
  throw refusal(
    'write-failed',
    `${path} cannot be moved whole, so nothing was changed. Check its permissions and encoding.`,
  );
}
