import { type LedgerRow, ledgerRows } from '../artifacts/imports/import-ledger';
import { importRecordFiles } from '../artifacts/imports/import-record';
import { readQuotations } from '../artifacts/imports/quotation';
import {
  type Confidence,
  CONFIDENCES,
  type DraftClass,
  draftClassOf,
  type ImportStatus,
} from '../artifacts/imports/terms';
import { compareText } from '../host/repo-path';
import type { Field } from '../text/field';
import { plainText } from '../text/markdown-syntax';
import type { Located } from '../text/text-file';
import type { Workspace } from './workspace';

/** One imported chat: its normalized file, joined with its row of the ledger. */
export interface ImportRecord {
  readonly id: string;
  readonly path: string;
  readonly title: string;
  /** The user's prompts in order. They are read from the body on each use. */
  readonly prompts: readonly string[];
  readonly draftClass: DraftClass | undefined;
  readonly confidence: Confidence | undefined;
  /** When the chat began, if its source said. */
  readonly timestamp: string | undefined;
  /** The ledger's, and `pending` without a row. */
  readonly status: ImportStatus;
  readonly row: LedgerRow | undefined;
  /** The id in the front matter. */
  readonly at: Located;
  readonly data: Field;
}

export function importedRecord(workspace: Workspace, id: string): ImportRecord | undefined {
  const [found] = workspace.facts.get(importRecordFiles, id);
  if (!found) return undefined;
  const { at, data } = found;
  const row = workspace.facts.get(ledgerRows, id).at(-1);
  const body = at.file.text.slice(data.source.region.end);
  return {
    id,
    path: at.file.path,
    title: plainText(/^# (.+)/m.exec(body)?.[1] ?? '') || id,
    get prompts() {
      return readQuotations(body);
    },
    draftClass: draftClassOf(data.get('classification_draft').text),
    confidence: row?.confidence ?? data.get('confidence').oneOf(CONFIDENCES),
    timestamp: data.get('timestamp_utc').text,
    status: row?.status ?? 'pending',
    row,
    at,
    data,
  };
}

/** In the order of their files, whose names start with the day. */
export function importedRecords(workspace: Workspace): readonly ImportRecord[] {
  return workspace.derive(allRecords);
}

function allRecords(workspace: Workspace): ImportRecord[] {
  return workspace.facts
    .keys(importRecordFiles)
    .flatMap((id) => importedRecord(workspace, id) ?? [])
    .sort((a, b) => compareText(a.path, b.path));
}
