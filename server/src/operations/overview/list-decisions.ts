import { ADR_FOLDER } from '../../artifacts/decisions/adr';
import { excerpt } from '../../text/wording';
import { decisions } from '../../workspace/decisions';
import { inColumns } from './columns';
import { type ListItem, listItem, type ListKind } from './list-kind';

interface ListedDecision extends ListItem {
  readonly kind: 'ember' | 'adr';
  readonly date: string | null;
  readonly type: string | null;
  readonly work_item_refs: readonly string[];
  readonly link: string;
  readonly source: string;
}

export const decisionList: ListKind<ListedDecision> = {
  statuses: ['proposed', 'accepted', 'rejected', 'deprecated', 'superseded'],
  whenEmpty: `No decisions yet, in the Ember Log or ${ADR_FOLDER}. Record one with "versona ember add TEXT" or "versona adr new TITLE".`,
  items: (workspace) =>
    decisions(workspace).map((decision) => ({
      ...listItem(decision),
      kind: decision.kind,
      date: decision.date ?? null,
      status: decision.status,
      type: decision.type ?? null,
      work_item_refs: decision.workItems,
      link: decision.link,
      source: decision.source ?? 'forge',
    })),
  refsOf: (decision) => decision.work_item_refs,
  lines: (items, style) =>
    inColumns(
      items.map((decision) => [
        style.bold(excerpt(decision.id)),
        style.dim(excerpt(decision.status ?? decision.type ?? '')),
        excerpt(decision.work_item_refs.join(', '), 40),
        excerpt(decision.title),
      ]),
    ),
};
