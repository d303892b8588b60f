import type { Markdown } from '../../text/markdown';
import { columnNamed, type TableForm } from '../../text/named-row';
import type { Cell, Row, Table } from '../../text/table';
import { excerpt, listOf } from '../../text/wording';
import type { ArtifactClass } from '../artifact-class';
import { type Fact, factType } from '../fact';
import { locate } from '../plan/mentions';
import { filledIn } from '../plan/placeholder';
import { workReferences } from '../references';
import {
  CANONICAL_ACTIONS,
  type CanonicalAction,
  type Confidence,
  CONFIDENCES,
  IMPORT_PATHS,
  IMPORT_STATUSES,
  type ImportStatus,
} from './terms';

export type LedgerColumn = 'id' | 'file' | 'canonicalIds' | 'status' | 'confidence' | 'action' | 'notes';

export const LEDGER_FORM: TableForm<LedgerColumn> = {
  section: ['Records'],
  columns: {
    id: ['source_record_id'],
    file: ['normalized_file'],
    canonicalIds: ['canonical_ids'],
    status: ['import_status', 'status'],
    confidence: ['confidence'],
    action: ['canonicalization_action', 'action'],
    notes: ['ambiguity_notes', 'notes'],
  },
};

/** What the ledger says of one record. */
export interface LedgerRow extends Fact {
  readonly at: Row;
  readonly table: Table;
  readonly id: string;
  readonly status: ImportStatus | undefined;
  readonly canonicalIds: readonly string[];
  readonly confidence: Confidence | undefined;
  readonly action: CanonicalAction | undefined;
  readonly notes: string;
}

export const ledgerRows = factType<LedgerRow>((row) => row.id);

export const importLedger: ArtifactClass = {
  name: 'import-ledger',
  homes: () => [{ path: IMPORT_PATHS.ledger }],
  read(reader) {
    for (const row of readLedgerRows(reader.markdown)) {
      reader.add(ledgerRows, row);
      const cellIn = cellsOf(row);
      const [ids, status] = [cellIn('canonicalIds'), cellIn('status')];
      // The ledger is history: an item that has left the plan since is no fault of it.
      for (const target of row.canonicalIds) {
        if (ids) reader.add(workReferences, { target, at: locate(target, ids), isLoose: true });
      }
      if (!status || row.status !== undefined || filledIn(status.text) === undefined) continue;
      const message = `import_status cannot be "${excerpt(status.text)}". Use ${listOf(IMPORT_STATUSES, 'or')}.`;
      reader.report({ code: 'invalid-value', at: status, message });
    }
  },
};

/** A ledger may have one table, or one for each batch. */
export function ledgerTables(markdown: Markdown): Table[] {
  return markdown.tables.filter((table) => columnNamed(table, LEDGER_FORM.columns.id) >= 0);
}

export function readLedgerRows(markdown: Markdown): LedgerRow[] {
  return ledgerTables(markdown).flatMap((table) =>
    table.rows.flatMap((at) => {
      const cellIn = cellsOf({ at, table });
      const text = (column: LedgerColumn): string => filledIn(cellIn(column)?.text) ?? '';
      const id = text('id');
      if (id === '') return [];
      const status = /^normali[sz]ed.only/i.test(text('status')) ? 'normalized_only' : text('status');
      return {
        at,
        table,
        id,
        status: IMPORT_STATUSES.find((name) => status.toLowerCase().startsWith(name)),
        canonicalIds: text('canonicalIds').match(/[^\s,;]+/g) ?? [],
        confidence: CONFIDENCES.find((name) => name === text('confidence').toLowerCase()),
        action: CANONICAL_ACTIONS.find((name) => name === /^\w+/.exec(text('action'))?.[0].toUpperCase()),
        notes: text('notes'),
      };
    }),
  );
}

function cellsOf({
  at: { cells },
  table,
}: Pick<LedgerRow, 'at' | 'table'>): (column: LedgerColumn) => Cell | undefined {
  return (column) => cells[columnNamed(table, LEDGER_FORM.columns[column])];
}
