import type { ChargeRow } from '../../artifacts/plan/charge-facts';
import { idsInCell } from '../../artifacts/plan/labelled-id';
import { workKey } from '../../artifacts/references';
import { escapeMarkdown } from '../../text/markdown-syntax';
import { columnNamed, tableIn } from '../../text/named-row';
import type { Draft } from '../../workspace/draft';
import { draftMarkdown } from '../../workspace/draft-markdown';
import type { Workspace } from '../../workspace/workspace';
import { addJournalRow, journalPath, SPARKS_COMPLETED } from './journal-file';

/** Lists a Spark under today's Sparks completed. One that is there gets another row only for a new outcome. */
export function noteCompleted(workspace: Workspace, draft: Draft, row: ChargeRow, outcome?: string): void {
  const table = tableIn(draftMarkdown(draft, journalPath(workspace)), SPARKS_COMPLETED);
  const isListed = table?.rows.some(
    ({ cells }) =>
      idsInCell(cells[columnNamed(table, SPARKS_COMPLETED.columns.id)]).some(
        ({ target }) => workKey(target) === workKey(row.id),
      ) &&
      (outcome === undefined || cells.some(({ text }) => text === outcome)),
  );
  if (isListed) return;
  addJournalRow(workspace, draft, SPARKS_COMPLETED, {
    id: row.id,
    phase: escapeMarkdown(row.phase ?? ''),
    outcome: escapeMarkdown(outcome ?? row.intent ?? ''),
  });
}
