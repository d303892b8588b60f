import { REQUIREMENTS_ROOT } from '../../artifacts/plan/wbs';
import { escapeMarkdown } from '../../text/markdown-syntax';
import { addNamedRow, type TableForm } from '../../text/named-row';
import type { Draft } from '../../workspace/draft';
import { editMarkdown } from '../../workspace/draft-markdown';
import { setLedgerRows } from '../import/ledger';
import { type Applied, type Decision, linkToRecord } from './actions';

const TRACEABILITY = `${REQUIREMENTS_ROOT}/TRACEABILITY.md`;

const FORM: TableForm<'record' | 'ids' | 'action' | 'notes'> = {
  section: ['Imported Cursor history'],
  columns: {
    record: ['source_record_id'],
    ids: ['canonical_ids'],
    action: ['canonicalization_action'],
    notes: ['notes'],
  },
};

/** Notes that people wrote in the ledger stay, before the decision's. */
export function recordDecision(
  draft: Draft,
  { record, action }: Decision,
  { status, canonicalIds }: Applied,
  note: string,
): void {
  const notes = [record.row?.notes, note].filter(Boolean).join(' ');
  setLedgerRows(draft, [{ id: record.id, path: record.path, status, canonicalIds, action, notes }]);
  if (!draft.exists(TRACEABILITY)) draft.create(TRACEABILITY, '# Traceability\n');
  editMarkdown(draft, TRACEABILITY, (markdown) =>
    addNamedRow(markdown, FORM, {
      record: linkToRecord(TRACEABILITY, record),
      ids: escapeMarkdown(canonicalIds.join(', ')),
      action,
      notes: escapeMarkdown(note),
    }),
  );
}
