import { IMPORT_PATHS, type ImportStatus } from '../../artifacts/imports/terms';
import type { Chat } from '../../host/cursor/chat';
import { VersonaError } from '../../host/errors';
import { describeSize, limits } from '../../text/limits';
import type { Draft } from '../../workspace/draft';
import { importedRecords, type ImportRecord } from '../../workspace/imports';
import type { Workspace } from '../../workspace/workspace';
import type { Classification } from './classify';
import { fingerprint } from './conversation';
import type { LedgerChange } from './ledger';
import { grownRecord, newRecord, type RecordText } from './record-text';
import { findThreads, startOf, type Thread } from './threads';

export type PlannedRecord =
  | (RecordText & { readonly state: 'created' | 'updated' | 'unchanged'; readonly thread: Thread })
  | { readonly state: 'skipped'; readonly thread: Thread; readonly reason: string };

/** What importing these chats would make of each thread's record. */
export function* planRecords(
  workspace: Workspace,
  chats: readonly Chat[],
  repo?: string,
): Generator<PlannedRecord> {
  const firstWithPrompts = new Map<string, string>();
  for (const thread of findThreads(chats, importedRecords(workspace))) {
    const prompts = thread.marks.join();
    const sameAs = firstWithPrompts.get(prompts);
    if (sameAs === undefined) firstWithPrompts.set(prompts, thread.id);
    if (thread.chats.length === 0) continue;
    const file = thread.record?.at.file;
    try {
      const made = file ? grownRecord(thread, file, { repo, sameAs }) : newRecord(thread, { repo, sameAs });
      if (Buffer.byteLength(made.text) > limits.documentBytes)
        yield {
          state: 'skipped',
          thread,
          reason: `its record would be over ${describeSize(limits.documentBytes)}`,
        };
      else
        yield {
          ...made,
          thread,
          state: !file ? 'created' : made.text === file.text ? 'unchanged' : 'updated',
        };
    } catch (error) {
      if (!(error instanceof VersonaError)) throw error;
      yield { state: 'skipped', thread, reason: error.message.replace(/\.$/, '') };
    }
  }
}

/** The day, the title and the start of the id. It is chosen once: the id in the file finds it again. */
export function newRecordPath(draft: Draft, thread: Thread): string {
  const { id, title } = thread;
  const { day } = startOf(thread);
  const words = (title.toLowerCase().match(/[\p{L}\d]+/gu) ?? []).join('-');
  const stem = [day, Array.from(words).slice(0, 40).join('').replace(/-$/, ''), fingerprint(id).slice(0, 6)];
  for (let copy = 1; ; copy++) {
    const path = `${IMPORT_PATHS.records}/${[...stem, copy > 1 && copy].filter(Boolean).join('-')}.md`;
    if (!draft.exists(path)) return path;
  }
}

/** A row is the import's to change only while it says just what the import wrote. */
export function ledgerChange(
  { id, record }: Thread,
  path: string,
  classification: Classification | undefined,
  hasRow: boolean,
): LedgerChange[] {
  const drafted = classification && {
    status: statusOf(classification),
    confidence: classification.confidence,
  };
  if (!hasRow) return [{ id, path, confidence: record?.confidence, ...drafted }];
  return drafted && record && isUndecided(record) ? [{ id, path, ...drafted }] : [];
}

function isUndecided({ row, draftClass, data }: ImportRecord): boolean {
  if (!row || !draftClass || !row.confidence) return false;
  return (
    row.confidence === data.get('confidence').text &&
    row.status === statusOf({ draftClass, confidence: row.confidence }) &&
    row.action === undefined &&
    row.canonicalIds.length === 0 &&
    row.notes === ''
  );
}

function statusOf({ draftClass, confidence }: Omit<Classification, 'reason'>): ImportStatus {
  return confidence === 'low' || draftClass === 'noise' || draftClass === 'duplicate'
    ? 'normalized_only'
    : 'pending';
}
