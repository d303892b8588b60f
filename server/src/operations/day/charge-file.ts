/** Edits of the current Charge, each of one row. */
import { type ActiveRow, activeRows, holds } from '../../artifacts/plan/charge-rows';
import { impliedKind } from '../../artifacts/plan/work-id';
import { workKey } from '../../artifacts/references';
import { refusal } from '../../host/errors';
import { type Edit, insertAt } from '../../text/edit';
import { addBlock } from '../../text/edit-markdown';
import { addRow, setCell } from '../../text/edit-table';
import type { Markdown } from '../../text/markdown';
import { escapeMarkdown } from '../../text/markdown-syntax';
import { addNamedRow, columnNamed, fitCells, renderForm } from '../../text/named-row';
import type { Table } from '../../text/table';
import { contains, lineOf } from '../../text/text-file';
import { excerpt } from '../../text/wording';
import type { Draft } from '../../workspace/draft';
import { draftMarkdown, editMarkdown } from '../../workspace/draft-markdown';
import type { Workspace } from '../../workspace/workspace';
import type { NamedWork } from '../work/own-work';
import { ACTIVE, activeTables, HOLDS, type HoldStatus, isUnusedRow } from './charge-tables';
import { renderCharge } from './charge-text';

export class ChargeFile {
  readonly path: string;

  constructor(
    private readonly workspace: Workspace,
    private readonly draft: Draft,
  ) {
    this.path = workspace.settings.paths.charge;
  }

  /** Of two rows with one id, the later one counts. */
  rowOf(id: string): ActiveRow | undefined {
    return activeRows(this.markdown).findLast((row) => workKey(row.id) === workKey(id));
  }

  /** Starts today's Charge if there is none at all. */
  add({ id, item }: NamedWork, intent = item?.title): void {
    if (this.markdown.file.text.trim() === '')
      this.draft.write(this.path, renderCharge(this.workspace, this.markdown));
    const cells = {
      id: escapeMarkdown(id).replace(/^\\#/, '#'),
      phase: escapeMarkdown(item?.phase ?? ''),
      intent: escapeMarkdown(intent ?? ''),
      status: 'planned',
    };
    this.edit((markdown) => {
      const tables = activeTables(markdown);
      const isEpic = impliedKind(id) === 'ingot' && !/S/i.test(id);
      const table = (tables.find(({ heading }) => isEpic && heading === 'Active Epics') ?? tables[0])?.table;
      if (!table) return addBlock(markdown, ACTIVE.section, renderForm(ACTIVE, [{ ...cells, number: '1' }]));
      const fitted = fitCells(table, ACTIVE, { ...cells, number: nextNumber(table) });
      return addRow(table, fitted, (row) => isUnusedRow(table, row));
    });
    if (!this.rowOf(id)) {
      const message = `${excerpt(id)} would not be read back from ${this.path}. Check that it is an id, and that Active Sparks has a Spark ID column.`;
      throw refusal('unreadable-row', message);
    }
  }

  setStatus(id: string, status: string): void {
    this.edit((markdown) => {
      const at = this.rowOf(id)?.at;
      const table = markdown.tables.find(({ rows }) =>
        rows.some(({ span }) => at && contains(span, at.span.start)),
      );
      const row = table?.rows.find(({ span }) => at && contains(span, at.span.start));
      if (!table || !row) return [];
      if (activeRows(markdown).filter((other) => contains(row.span, other.at.span.start)).length > 1) {
        const message = `${id} shares line ${lineOf(row)} of ${this.path} with other work, whose status would change too. Give it a row of its own.`;
        throw refusal('shared-row', message);
      }
      const column = columnNamed(table, ACTIVE.columns.status);
      if (column >= 0) return setCell(row, column, status);
      return [...addStatusColumn(table), ...setCell(row, table.header.cells.length, status)];
    });
  }

  reasonFor(id: string, status: string): string | undefined {
    return holds(this.markdown).findLast(
      (hold) => hold.status === status && workKey(hold.target) === workKey(id),
    )?.reason;
  }

  /** Earlier reasons stay above it, as the day's record. */
  recordReason(id: string, status: HoldStatus, reason: string, next = ''): void {
    if (this.reasonFor(id, status) === reason && next === '') return;
    const cells = { id, reason: escapeMarkdown(reason), next: escapeMarkdown(next) };
    this.edit((markdown) => addNamedRow(markdown, HOLDS[status], cells));
  }

  private get markdown(): Markdown {
    return draftMarkdown(this.draft, this.path);
  }

  private edit(editsOf: (markdown: Markdown) => Edit[]): void {
    editMarkdown(this.draft, this.path, editsOf);
  }
}

function nextNumber(table: Table): string {
  const column = columnNamed(table, ACTIVE.columns.number);
  const unused = table.rows.find((row) => isUnusedRow(table, row))?.cells[column]?.text;
  const highest = table.rows.reduce((most, { cells }) => Math.max(most, Number(cells[column]?.text) || 0), 0);
  return unused || String(highest + 1);
}

function addStatusColumn({ header }: Table): Edit[] {
  const { file } = header;
  const line = lineOf(header);
  const rule = file.lineText(line).trimEnd();
  return [
    ...setCell(header, header.cells.length, 'Status'),
    insertAt(file.lineStart(line) + rule.length, rule.endsWith('|') ? '--------|' : '|--------'),
  ];
}
