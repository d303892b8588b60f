import { activeRows } from '../../artifacts/plan/charge-rows';
import { idsInCell } from '../../artifacts/plan/labelled-id';
import { readStatus } from '../../artifacts/plan/status-words';
import { isFinished, type WorkStatus } from '../../artifacts/plan/work-entry';
import { workKey } from '../../artifacts/references';
import { renderTable } from '../../text/edit-table';
import type { Markdown } from '../../text/markdown';
import { cellSources, columnNamed, renderForm, tableIn } from '../../text/named-row';
import { DateValue, inlineYaml } from '../../text/render-data';
import type { Table } from '../../text/table';
import type { Workspace } from '../../workspace/workspace';
import { ACTIVE, activeTables, HOLD_STATUSES, HOLDS, type HoldStatus, isUnusedRow } from './charge-tables';
import { todaysIteration } from './iteration';

export function isUnfinished(status: WorkStatus | undefined): boolean {
  return status === undefined || !(isFinished(status) || status === 'rejected');
}

/** Today's Charge. It keeps the tables of the `previous` one, with their columns and unfinished rows. */
export function renderCharge(workspace: Workspace, previous: Markdown, hat?: string): string {
  const { today } = workspace;
  const fields = { date: new DateValue(today), iteration: todaysIteration(workspace), hat };
  // An empty key is an invitation to fill it in.
  const frontMatter = Object.entries(fields).map(([key, value]) =>
    value === undefined ? `${key}:` : `${key}: ${inlineYaml(value)}`,
  );
  const active = activeTables(previous).flatMap(({ heading, table }, index, all) => [
    ...(all[index - 1]?.heading === heading ? [] : [`## ${heading}`]),
    carriedRows(table),
  ]);
  const blocks = [
    ['---', ...frontMatter, '---'].join('\n'),
    `# Charge — ${today}`,
    ...(active.length > 0 ? active : [`## ${ACTIVE.section[0]}`, renderForm(ACTIVE)]),
    ...HOLD_STATUSES.flatMap((status) => [`## ${HOLDS[status].section[0]}`, carriedHolds(previous, status)]),
    '## Notes',
  ];
  return `${blocks.join('\n\n')}\n`;
}

function carriedRows(table: Table): string {
  const [number, status] = [
    columnNamed(table, ACTIVE.columns.number),
    columnNamed(table, ACTIVE.columns.status),
  ];
  const rows = table.rows
    .filter((row) => !isUnusedRow(table, row) && isUnfinished(readStatus(row.cells[status]?.text)))
    .map((row, index) =>
      cellSources(row).map((source, column) => {
        if (column === number) return String(index + 1);
        // The methodology's scripts do not count a status in backticks.
        return column === status ? source.replace(/^`([a-z-]+)`$/, '$1') : source;
      }),
    );
  return renderTable(cellSources(table.header), rows);
}

/** A reason stays unless its Spark has moved on. */
function carriedHolds(previous: Markdown, status: HoldStatus): string {
  const form = HOLDS[status];
  const table = tableIn(previous, form);
  if (!table) return renderForm(form);
  const statuses = new Map(activeRows(previous).map((row) => [workKey(row.id), row.status]));
  const column = columnNamed(table, form.columns.id);
  const rows = table.rows.filter(({ cells }) => {
    const ids = idsInCell(cells[column]);
    if (ids.length === 0) return cells.some(({ text }) => /[\p{L}\d]/u.test(text));
    return ids.some(({ target }) => (statuses.get(workKey(target)) ?? status) === status);
  });
  return renderTable(cellSources(table.header), rows.map(cellSources));
}
