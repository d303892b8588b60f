import * as z from 'zod';
import { ledgerRows } from '../../artifacts/imports/import-ledger';
import { IMPORT_PATHS } from '../../artifacts/imports/terms';
import type { Chat } from '../../host/cursor/chat';
import type { Draft } from '../../workspace/draft';
import type { Workspace } from '../../workspace/workspace';
import { filledText } from '../inputs';
import { defineCommand } from '../operation';
import { chooseChats } from './choose-chats';
import { describeImport, type ImportedItem, type ImportResult } from './describe-import';
import { gather, type Gathered } from './gather';
import { type LedgerChange, setLedgerRows } from './ledger';
import { ledgerChange, newRecordPath, planRecords } from './records';
import { noteImport } from './schema-notes';

const IGNORE_FILE = `${IMPORT_PATHS.folder}/.gitignore`;

export const importCursor = defineCommand({
  input: z.object({
    source: filledText
      .optional()
      .describe(`A state.vscdb, transcript, export, ZIP or folder of them. By default ${IMPORT_PATHS.raw}/.`),
    local: z
      .boolean()
      .optional()
      .describe("Also take this repository's chats from Cursor's storage on this machine."),
    chat: z
      .array(filledText)
      .optional()
      .describe("Import only this chat. Without a source, Cursor's storage is searched too."),
    any_folder: z
      .boolean()
      .optional()
      .describe("Also take the source's chats that were held in another folder."),
  }),
  positional: ['source'],
  placeholders: { chat: 'ID' },
  worksAnywhere: true,
  questions: async ({ source, chat }, context) =>
    source === undefined && chat === undefined ? [await chooseChats(context)] : [],
  prepare(input, context) {
    const isChosen = input.source === undefined && (input.chat ?? []).length > 0 && context.copiesFromOutside;
    return gather({ ...input, local: input.local === true || isChosen }, context);
  },
  plan: ({ chat = [] }, { workspace }, draft, gathered) => planImport(workspace, draft, gathered, chat),
  describe: (result, { isDryRun }) => describeImport(result, isDryRun),
  reveal: ({ items }) => (items.length > 0 ? { path: IMPORT_PATHS.ledger } : undefined),
});

function planImport(
  workspace: Workspace,
  draft: Draft,
  gathered: Gathered,
  only: readonly string[],
): ImportResult {
  const isWanted = (id: string | undefined): boolean =>
    only.length === 0 || id === undefined || only.includes(id);
  const skipped = gathered.skips.filter(({ chat }) => isWanted(chat));
  const items: ImportedItem[] = [];
  const rows: LedgerChange[] = [];
  const written: Chat[] = [];
  for (const planned of planRecords(workspace, gathered.chats, gathered.repo)) {
    const { thread } = planned;
    const { id, title, record, chats } = thread;
    if (!isWanted(id)) continue;
    if (planned.state === 'skipped') {
      skipped.push({ source: chats[0]?.source ?? '', chat: id, reason: planned.reason });
      continue;
    }
    const { state, text, classification } = planned;
    const file = record?.path ?? newRecordPath(draft, thread);
    if (state !== 'unchanged') {
      draft.write(file, text);
      written.push(...chats);
    }
    rows.push(...ledgerChange(thread, file, classification, workspace.facts.get(ledgerRows, id).length > 0));
    items.push({
      id,
      title,
      file,
      state,
      classification_draft: classification?.draftClass ?? record?.draftClass,
    });
  }
  const met = new Set([...items.map(({ id }) => id), ...skipped.map(({ chat }) => chat)]);
  for (const chat of only.filter((id) => !met.has(id)))
    skipped.push({ source: '--chat', chat, reason: 'no source has a chat with this id' });

  const having = (state: ImportedItem['state']): number =>
    items.filter((item) => item.state === state).length;
  const [created, updated] = [having('created'), having('updated')];
  setLedgerRows(draft, rows);
  if (written.length > 0) noteImport(draft, written, created, updated);
  if (items.length > 0 || draft.exists(IMPORT_PATHS.raw)) ignoreRaw(draft);
  return {
    records: { created, updated, unchanged: having('unchanged'), skipped: skipped.length },
    items,
    skipped,
  };
}

function ignoreRaw(draft: Draft): void {
  if (/^\/?raw\b/m.test(draft.read(IGNORE_FILE)?.text ?? '')) return;
  draft.append(IGNORE_FILE, "# Unscrubbed chats, and databases that hold Cursor's sign-in tokens.\n/raw/");
}
