import { refusal } from '../host/errors';
import type { DiskChange, FileCopy } from '../host/host';
import { encode, REPLACEMENT } from '../text/encoding';
import type { TextFile } from '../text/text-file';
import { type Change, changedMeanwhile, type Draft } from './draft';
import type { Workspace } from './workspace';

export interface BufferChange {
  readonly before: TextFile;
  readonly after: TextFile;
}

/** Edits files that have unsaved changes, in the editor that holds them. */
export type BufferEditor = (changes: readonly BufferChange[]) => Promise<void>;

/** Checks everything before it writes anything. Call it under the host's lock. */
export async function applyDraft(
  workspace: Workspace,
  draft: Draft,
  editBuffers?: BufferEditor,
): Promise<void> {
  const inBuffers: BufferChange[] = [];
  const onDisk: (DiskChange | FileCopy)[] = draft.copies;
  const overwritten = draft.copies.find(({ path }) => workspace.documents.isUnsaved(path));
  if (overwritten) throw unsavedChanges(overwritten.path);
  for (const [path, change] of draft.changes) {
    // People and other tools take no lock.
    if ('before' in change && workspace.documents.read(path)?.file.text !== change.before?.text) {
      throw changedMeanwhile(path);
    }
    if (!workspace.documents.isUnsaved(path)) onDisk.push(toDiskChange(path, change));
    else if (editBuffers && 'before' in change && change.before)
      inBuffers.push({ before: change.before, after: change.after });
    else throw unsavedChanges(path);
  }
  if (inBuffers.length > 0) await editBuffers?.(inBuffers);
  for (const { after } of inBuffers) workspace.setBuffer(after.path, after.text);
  try {
    await workspace.host.apply(onDisk);
  } finally {
    workspace.update(draft.paths);
  }
}

/** Refuses what applying the draft would refuse for its encoding, so that a dry run says so too. */
export function assertEncodable(workspace: Workspace, draft: Draft): void {
  for (const [path, change] of draft.changes) {
    if (!workspace.documents.isUnsaved(path)) toDiskChange(path, change);
  }
}

function toDiskChange(path: string, change: Change): DiskChange {
  if (change.kind === 'remove') return { kind: 'remove', path };
  if (change.kind === 'bytes')
    return { kind: 'write', path, bytes: change.bytes, executable: change.executable };
  const { before, after } = change;
  if (change.kind === 'text' && before) assertNothingLost(before, after);
  const bytes =
    change.kind === 'append'
      ? encode(after.text.slice(before?.text.length), { ...after.encoding, bom: false })
      : encode(after.text, after.encoding);
  if (!bytes) {
    const message = `${path} is saved as ${after.encoding.charset}, which cannot hold the new text. Save it as UTF-8, and try again.`;
    throw refusal('unsupported-character', message);
  }
  return change.kind === 'append'
    ? { kind: 'append', path, bytes }
    : { kind: 'write', path, bytes, executable: change.executable };
}

function assertNothingLost(before: TextFile, after: TextFile): void {
  if (!before.encoding.isDamaged || !after.text.includes(REPLACEMENT)) return;
  const line = before.position(before.text.indexOf(REPLACEMENT)).line + 1;
  const message = `Line ${line} of ${before.path} holds a byte that is not UTF-8, which an edit would lose. Retype that character, and try again.`;
  throw refusal('unsupported-character', message);
}

function unsavedChanges(path: string): Error {
  return refusal('unsaved-changes', `${path} has unsaved changes. Save or revert it, and try again.`);
}
