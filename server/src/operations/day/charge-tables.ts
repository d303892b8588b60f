/** The tables of a Charge, whichever variant and columns a team uses. */
import { findSection } from '../../text/edit-markdown';
import type { Markdown } from '../../text/markdown';
import { columnNamed, type TableForm } from '../../text/named-row';
import { columnOf, type Row, type Table } from '../../text/table';

const ID_LABELS = ['Spark ID', 'Epic ID', 'Story ID', 'Task ID', 'ID', 'Spark', 'Epic'] as const;

export const ACTIVE: TableForm<'number' | 'id' | 'phase' | 'intent' | 'status'> = {
  section: ['Active Sparks'],
  columns: {
    number: ['#', 'No.'],
    id: ID_LABELS,
    phase: ['Phase'],
    intent: ['Intent', 'Title', 'Outcome'],
    status: ['Status'],
  },
};

export const HOLD_STATUSES = ['blocked', 'banked'] as const;
export type HoldStatus = (typeof HOLD_STATUSES)[number];

export const HOLDS: Readonly<Record<HoldStatus, TableForm<'id' | 'reason' | 'next'>>> = {
  blocked: {
    section: ['Blockers'],
    columns: { id: ['Spark', ...ID_LABELS], reason: ['Blocker', 'Reason'], next: ['Action'] },
  },
  banked: {
    section: ['Banking decisions'],
    columns: { id: ['Spark', ...ID_LABELS], reason: ['Reason banked', 'Reason'], next: ['Restart context'] },
  },
};

export function isHold(status: string | undefined): status is HoldStatus {
  return status === 'blocked' || status === 'banked';
}

export interface ActiveTable {
  readonly heading: 'Active Sparks' | 'Active Epics';
  readonly table: Table;
}

/** Those of Sparks first. */
export function activeTables(markdown: Markdown): ActiveTable[] {
  const under = (heading: ActiveTable['heading']): ActiveTable[] => {
    const section = findSection(markdown, [heading]);
    return (section ? markdown.tablesIn(section) : [])
      .filter(
        (table) => columnNamed(table, ID_LABELS) >= 0 && columnOf(table, 'blocker', 'reason banked') < 0,
      )
      .map((table) => ({ heading, table }));
  };
  const [sparks, epics] = [under('Active Sparks'), under('Active Epics')];
  if (sparks.length > 0) return [...sparks, ...epics];
  const unnamed = markdown.tables
    .filter((table) => columnOf(table, 'spark id') >= 0 && columnOf(table, 'status') >= 0)
    .filter((table) => !epics.some((other) => other.table === table));
  return [...unnamed.map((table) => ({ heading: 'Active Sparks' as const, table })), ...epics];
}

/** A template's row has its number and a status, and nothing else. */
export function isUnusedRow(table: Table, { cells }: Row): boolean {
  const preset = [columnNamed(table, ACTIVE.columns.number), columnNamed(table, ACTIVE.columns.status)];
  return cells.every(({ span }, column) => span.start === span.end || preset.includes(column));
}
