import type { Markdown } from '../../text/markdown';
import { type Cell, columnOf, type Table } from '../../text/table';
import type { Reference } from '../references';
import type { ChargeRow } from './charge-facts';
import { idsInCell } from './labelled-id';
import { chosen, filledIn } from './placeholder';
import { readPhase, readStatus, statusRemark } from './status-words';

const ID_COLUMNS = ['spark id', 'epic id', 'story id', 'task id', 'id', 'spark', 'epic'];

export interface ActiveRow extends ChargeRow {
  readonly level: 'spark' | 'epic';
  /** The status cell, where it holds a word that is no status. */
  readonly unknownStatus?: Cell;
}

/** A row under Blockers or Banking decisions. */
export interface Hold extends Reference {
  readonly status: 'blocked' | 'banked';
  readonly reason?: string;
}

export function activeRows(markdown: Markdown): ActiveRow[] {
  const epics = tablesUnder(markdown, 'active epics');
  const sparks = tablesUnder(markdown, 'active sparks');
  // Under a heading of the team's own, the table is known by its columns.
  const unnamed = markdown.tables.filter(
    (table) => columnOf(table, 'spark id') >= 0 && columnOf(table, 'status') >= 0,
  );
  return [
    ...(sparks.length > 0 ? sparks : unnamed).flatMap((table) => rowsOf(table, 'spark')),
    ...epics
      .filter((table) => !unnamed.includes(table) || sparks.length > 0)
      .flatMap((table) => rowsOf(table, 'epic')),
  ];
}

export function holds(markdown: Markdown): Hold[] {
  const holdsIn = (table: Table, status: Hold['status']): Hold[] => {
    const id = columnOf(table, ...ID_COLUMNS);
    const reason = columnOf(table, 'blocker', 'reason banked', 'reason');
    return table.rows.flatMap(({ cells }) =>
      idsInCell(cells[id]).map(({ target, at }) => ({
        target,
        at,
        status,
        reason: filledIn(cells[reason]?.text),
      })),
    );
  };
  return [
    ...tablesUnder(markdown, 'blockers').flatMap((table) => holdsIn(table, 'blocked')),
    ...tablesUnder(markdown, 'banking decisions').flatMap((table) => holdsIn(table, 'banked')),
  ];
}

function tablesUnder(markdown: Markdown, heading: string): Table[] {
  const section = markdown.section(heading);
  return section ? markdown.tablesIn(section) : [];
}

function rowsOf(table: Table, level: ActiveRow['level']): ActiveRow[] {
  const [idColumn, statusColumn] = [columnOf(table, ...ID_COLUMNS), columnOf(table, 'status')];
  const [intent, phase] = [columnOf(table, 'intent', 'title', 'outcome'), columnOf(table, 'phase')];
  // A table of blockers may lie in a subsection.
  if (columnOf(table, 'blocker', 'reason banked') >= 0 && statusColumn < 0) return [];
  return table.rows.flatMap(({ cells }) => {
    const written = chosen(cells[statusColumn]?.text);
    const status = readStatus(written);
    return idsInCell(cells[idColumn]).map(({ target, at, title }) => ({
      id: target,
      at,
      level,
      status: status ?? 'planned',
      unknownStatus: written !== undefined && !status ? cells[statusColumn] : undefined,
      intent: filledIn(cells[intent]?.text) ?? title,
      phase: readPhase(cells[phase]?.text),
      reason: status === 'blocked' || status === 'banked' ? statusRemark(written) : undefined,
    }));
  });
}
