import { REQUEST_LEDGER, REQUEST_STATUSES, type RequestStatus } from '../../artifacts/ledger/request-ledger';
import { excerpt } from '../../text/wording';
import { requests } from '../../workspace/requests';
import { inColumns, paintStatus } from './columns';
import { type ListItem, listItem, type ListKind } from './list-kind';

interface ListedRequest extends ListItem {
  readonly status: RequestStatus;
  readonly recorded_at: string | null;
  readonly work_item_refs: readonly string[];
  readonly session_ids: readonly string[];
}

export const requestList: ListKind<ListedRequest> = {
  statuses: REQUEST_STATUSES,
  whenEmpty: `No requests yet. Versona reads them from ${REQUEST_LEDGER.file}.`,
  items: (workspace) =>
    requests(workspace).map((request) => ({
      ...listItem(request),
      status: request.status,
      recorded_at: request.recordedAt ?? null,
      work_item_refs: request.workItems,
      session_ids: request.sessionIds,
    })),
  refsOf: (request) => request.work_item_refs,
  lines: (items, style) =>
    inColumns(
      items.map((request) => [
        style.bold(excerpt(request.id)),
        paintStatus(request.status, style),
        excerpt(request.work_item_refs.join(', '), 40),
        excerpt(request.title),
      ]),
    ),
};
