import { posix } from 'node:path';
import {
  LEDGER_FORM,
  type LedgerColumn,
  type LedgerRow,
  ledgerTables,
  readLedgerRows,
} from '../../artifacts/imports/import-ledger';
import {
  type CanonicalAction,
  type Confidence,
  IMPORT_PATHS,
  type ImportStatus,
} from '../../artifacts/imports/terms';
import { type Edit, insertAt } from '../../text/edit';
import { addBlock, renderLink } from '../../text/edit-markdown';
import { renderTable, setCell } from '../../text/edit-table';
import type { Markdown } from '../../text/markdown';
import { escapeMarkdown } from '../../text/markdown-syntax';
import { columnNamed, fitCells, type NamedCells, renderForm } from '../../text/named-row';
import type { Draft } from '../../workspace/draft';
import { editMarkdown } from '../../workspace/draft-markdown';

/** Cells to set in a record's row, as plain text. Those that are left out stay as they are. */
export interface LedgerChange {
  readonly id: string;
  /** The record's file, from the root. */
  readonly path: string;
  readonly status?: ImportStatus;
  readonly canonicalIds?: readonly string[];
  readonly confidence?: Confidence;
  readonly action?: CanonicalAction;
  readonly notes?: string;
}

const PREAMBLE = `# Import ledger

One row for each imported Cursor chat. A later import adds rows, and keeps every decision and note.

\`import_status\` is \`pending\` (to be decided), \`normalized_only\` (kept, and too unclear to propose), \`promoted\`,
\`rejected\` or \`superseded\`. \`canonicalization_action\` is one of A to G.
`;

/** Edits each record's row. A missing row is added, and a missing ledger is made. */
export function setLedgerRows(draft: Draft, changes: readonly LedgerChange[]): void {
  if (changes.length === 0) return;
  if (!draft.exists(IMPORT_PATHS.ledger)) draft.create(IMPORT_PATHS.ledger, PREAMBLE);
  editMarkdown(draft, IMPORT_PATHS.ledger, (markdown) => {
    const rows = new Map(readLedgerRows(markdown).map((row) => [row.id, row]));
    const edits = changes.flatMap((change) => {
      const row = rows.get(change.id);
      return row ? editRow(row, decisionCells(change)) : [];
    });
    return [...edits, ...addRows(markdown, changes.filter(({ id }) => !rows.has(id)).map(newCells))];
  });
}

function decisionCells(change: LedgerChange): NamedCells<LedgerColumn> {
  const { status, confidence, action, canonicalIds, notes } = change;
  return {
    status,
    confidence,
    action,
    canonicalIds: canonicalIds && escapeMarkdown(canonicalIds.join(', ')),
    notes: notes && escapeMarkdown(notes),
  };
}

function newCells(change: LedgerChange): NamedCells<LedgerColumn> {
  const file = posix.relative(IMPORT_PATHS.folder, change.path);
  return {
    ...decisionCells(change),
    id: escapeMarkdown(change.id),
    file: renderLink(file, file),
    status: change.status ?? 'pending',
  };
}

function editRow({ at, table }: LedgerRow, cells: NamedCells<LedgerColumn>): Edit[] {
  const written = at.cells.map(({ span }) => at.file.slice(span));
  const changed = (Object.keys(cells) as LedgerColumn[]).flatMap((key) => {
    const [column, text] = [columnNamed(table, LEDGER_FORM.columns[key]), cells[key]];
    return column < 0 || text === undefined || text === (written[column] ?? '') ? [] : { column, text };
  });
  if (changed.every(({ column }) => column < written.length))
    return changed.flatMap(({ column, text }) => setCell(at, column, text));
  const filled = table.header.cells.map(
    (_, index) => changed.find(({ column }) => column === index)?.text ?? written[index] ?? '',
  );
  return [{ span: at.span, text: renderRows([filled]) }];
}

function addRows(markdown: Markdown, rows: readonly NamedCells<LedgerColumn>[]): Edit[] {
  if (rows.length === 0) return [];
  const table = ledgerTables(markdown).at(-1);
  if (!table) return addBlock(markdown, LEDGER_FORM.section, renderForm(LEDGER_FORM, rows));
  const { file } = markdown;
  const lastLine = file.position(table.header.span.start).line + 1 + table.rows.length;
  const added = renderRows(rows.map((cells) => fitCells(table, LEDGER_FORM, cells)));
  return [insertAt(file.lineSpan(lastLine).end, `\n${added}`)];
}

function renderRows(rows: readonly (readonly string[])[]): string {
  return renderTable([], rows).split('\n').slice(2).join('\n');
}
