/** A new item as a row of the plan's table, in Markdown or CSV. */
import { idsInCell, kindNamed } from '../../artifacts/plan/labelled-id';
import type { WorkEntry } from '../../artifacts/plan/work-entry';
import { workKey } from '../../artifacts/references';
import { columnNamed, fitCells, type TableForm } from '../../text/named-row';
import type { Row, Table } from '../../text/table';
import { contains } from '../../text/text-file';
import type { Workspace } from '../../workspace/workspace';
import { lineAbove, type NewItem, parentOfId, type Written } from './new-item';
import { levelOf, shapeOf } from './next-id';

type Key = 'id' | 'title' | 'status' | Written[number];

const DETAILS: Written = ['parent', 'dependsOn', 'acceptance', 'phase', 'estimate'];

export function planForm(id: string): TableForm<Key> {
  const level = levelOf(id);
  return {
    section: ['Work'],
    columns: {
      id: [`${level} ID`, 'ID'],
      title: [level, 'Title', 'Name', 'Summary', 'Description'],
      parent: ['Parent', 'Parent ID'],
      acceptance: ['Acceptance criteria', 'Acceptance', 'AC', 'Done when'],
      phase: ['Phase', 'Phase prefix'],
      estimate: ['Estimate', 'Est', 'Est.', 'Points', 'Size', 'Effort'],
      dependsOn: ['Dependencies', 'Depends on', 'Dependency', 'Depends', 'Deps', 'Blocked by'],
      status: ['Status', 'State'],
    },
  };
}

/** Plain text for each cell. */
export function planCells(item: NewItem): Record<Key, string | undefined> {
  const { id, title, parent, phase, estimate } = item;
  const [acceptance, dependsOn] = [item.acceptance?.join('; '), item.dependsOn?.join(', ')];
  return { id, title, parent, phase, estimate, acceptance, dependsOn, status: 'backlog' };
}

export function rowOf(table: Table, { at }: WorkEntry): Row | undefined {
  return table.rows.find(({ span }) => contains(span, at.span.start));
}

/** Cells by their column's name, and by what the `model`'s row has there where the name is the team's own. */
export function fitRow(
  workspace: Workspace,
  table: Table,
  model: WorkEntry,
  item: NewItem,
): { cells: string[]; written: Written } {
  const form = planForm(item.id);
  const named = fitCells(table, form, planCells(item));
  const theirs = lineAbove(workspace, parentOfId(workspace, model.id)).map(workKey);
  const ours = lineAbove(workspace, item.parent);
  const isPeer = shapeOf(model.id) === shapeOf(item.id);
  const modelCells = rowOf(table, model)?.cells ?? [];
  const cells = named.map((text, column) => {
    const cell = modelCells[column];
    if (!cell) return text;
    if (contains(cell.span, model.at.span.start))
      return model.title && cell.text.includes(model.title) ? `${item.id} — ${item.title}` : item.id;
    if (cell.text === model.title) return item.title;
    if (text !== '' || column === columnNamed(table, form.columns.dependsOn)) return text;
    if (kindNamed(cell.text)) return isPeer ? cell.text : levelOf(item.id).toLowerCase();
    const height = theirs.indexOf(workKey(idsInCell(cell)[0]?.target ?? ''));
    return (height < 0 ? undefined : ours[height + (isPeer ? 0 : 1)]) ?? '';
  });
  const hasColumn = (key: Key): boolean => columnNamed(table, form.columns[key]) >= 0;
  return {
    cells,
    written: DETAILS.filter((key) => (key === 'parent' ? cells.includes(item.parent ?? '') : hasColumn(key))),
  };
}
