import { IMPORT_PATHS } from '../../artifacts/imports/terms';
import type { Skip } from '../../host/cursor/chat';
import { count, excerpt } from '../../text/wording';
import { groupBy } from '../../workspace/group-by';
import type { PlannedRecord } from './records';

export interface ImportedItem {
  readonly id: string;
  readonly title: string;
  readonly file: string;
  readonly state: Exclude<PlannedRecord['state'], 'skipped'>;
  readonly classification_draft: string | undefined;
}

export interface ImportResult {
  readonly records: Readonly<Record<PlannedRecord['state'], number>>;
  readonly items: readonly ImportedItem[];
  readonly skipped: readonly Skip[];
}

const MAX_LISTED = 20;

export function describeImport({ records, items, skipped }: ImportResult, isDryRun: boolean): string {
  if (items.length + skipped.length === 0) {
    return `Found no chats. Name a state.vscdb, transcript, export or ZIP, or put it in ${IMPORT_PATHS.raw}/. With --local, Cursor's own storage is searched too.`;
  }
  const { created, updated, unchanged } = records;
  const [create, update] = isDryRun ? ['Would create', 'update'] : ['Created', 'updated'];
  const changed = items.filter(({ state }) => state !== 'unchanged');
  const skips = [...groupBy(skipped, ({ source, reason }) => [`${source}\n${reason}`]).values()];
  return [
    `${create} ${count(created, 'record')} and ${update} ${updated}; ${unchanged} unchanged, ${records.skipped} skipped.`,
    ...listed(
      changed.map(({ state, file, classification_draft: draft = '?' }) => `${state}  ${file} (${draft})`),
    ),
    ...listed(skips.flatMap(describeSkips)),
    ...(changed.length > 0 && !isDryRun
      ? [
          `Read the records before you commit them. Nothing is promoted: ${IMPORT_PATHS.ledger} lists what is pending.`,
        ]
      : []),
  ].join('\n');
}

function describeSkips([first, ...others]: readonly Skip[]): string[] {
  if (!first) return [];
  const chat = others.length > 0 ? `${first.chat ?? 'one chat'} and ${others.length} more` : first.chat;
  return [`skipped  ${excerpt(first.source, 200)}${chat === undefined ? '' : `, ${chat}`}: ${first.reason}.`];
}

function listed(lines: readonly string[]): string[] {
  const rest =
    lines.length > MAX_LISTED ? [`… and ${lines.length - MAX_LISTED} more, which --json lists.`] : [];
  return [...lines.slice(0, MAX_LISTED), ...rest].map((line) => `  ${line}`);
}
