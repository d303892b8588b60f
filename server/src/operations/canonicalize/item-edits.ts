/** What a decision writes to a work item, in whichever form the plan holds it. */
import type { WorkEntry } from '../../artifacts/plan/work-entry';
import { parseCsv } from '../../text/csv';
import { setFrontMatter } from '../../text/edit-data';
import { addBlock } from '../../text/edit-markdown';
import { setCell } from '../../text/edit-table';
import { columnNamed } from '../../text/named-row';
import { ignoreProblems } from '../../text/problem';
import type { Draft } from '../../workspace/draft';
import { draftMarkdown, editMarkdown } from '../../workspace/draft-markdown';
import type { WorkItem } from '../../workspace/work';
import type { Workspace } from '../../workspace/workspace';
import { rowOf } from '../work/plan-row';
import { addSpec } from '../work/plan-spec';

const DEPRECATED = 'superseded';

/** The item's spec. One that has to be made states no status, which would hide that of the item's row. */
export function specOf(
  workspace: Workspace,
  draft: Draft,
  { id, title, parent, entries }: Pick<WorkItem, 'id' | 'title' | 'parent' | 'entries'>,
): string {
  const existing = entries.find(({ origin }) => origin === 'spec');
  if (existing) return existing.at.file.path;
  const path = addSpec(workspace, draft, { id, title, parent });
  draft.write(path, draftMarkdown(draft, path).file.text.replace(/^status: .*\n/m, ''));
  return path;
}

export function addHistory(draft: Draft, path: string, block: string): void {
  editMarkdown(draft, path, (markdown) => addBlock(markdown, ['Imported history'], block));
}

/** Marks the item's spec and rows. It goes before other edits, while the rows are where the index saw them. */
export function deprecate(workspace: Workspace, draft: Draft, item: WorkItem): string {
  const rows = item.entries.filter(({ origin }) => ['wbs', 'roadmap', 'listing'].includes(origin));
  for (const entry of rows.toSorted((a, b) => b.at.span.start - a.at.span.start)) markRow(draft, entry);
  const spec = specOf(workspace, draft, item);
  editMarkdown(draft, spec, (markdown) => setFrontMatter(markdown, { status: DEPRECATED }));
  return spec;
}

function markRow(draft: Draft, entry: WorkEntry): void {
  const file = draft.read(entry.at.file.path) ?? entry.at.file;
  const isCsv = /\.csv$/i.test(file.path);
  const tables = isCsv
    ? [parseCsv(file, ignoreProblems, ['id', 'task id', 'story id', 'title'])]
    : draftMarkdown(draft, file.path).tables;
  for (const table of tables) {
    const row = table && rowOf(table, entry);
    const column = table ? columnNamed(table, ['Status', 'State']) : -1;
    const cell = row?.cells[column];
    if (row && cell)
      draft.edit(file, isCsv ? [{ span: cell.span, text: DEPRECATED }] : setCell(row, column, DEPRECATED));
  }
}
