import type * as z from 'zod';
import { GRAPH_LEDGER, type graphRecordSchema } from '../../artifacts/ledger/graph-ledger';
import { formatDateTime } from '../../text/time';
import type { Draft } from '../../workspace/draft';
import type { Workspace } from '../../workspace/workspace';
import { appendRecord, ledgerPath } from './ledger-file';

type GraphLine<Kind> = Extract<z.output<ReturnType<typeof graphRecordSchema>>, { record_kind: Kind }>;

/** What an event is about: a session, or a request that has none yet. */
export interface Subject {
  readonly id?: string;
  readonly requests: readonly string[];
  readonly workItems: readonly string[];
}

/** Plans lines of graph analytics. A team adopts them by creating the file or the folder of shards: until then, nothing is written. */
export class Graph {
  constructor(
    private readonly workspace: Workspace,
    private readonly draft: Draft,
  ) {}

  event(type: GraphLine<'event'>['event_type'], subject: Subject, payloadPath?: string): void {
    this.append('event', {
      event_type: type,
      session_id: subject.id,
      ledger_entry_id: subject.requests[0],
      work_item_refs: subject.workItems,
      payload_ref: payloadPath,
    });
  }

  edge(type: GraphLine<'edge'>['edge_type'], from: string, to: string): void {
    this.append('edge', { edge_type: type, from_ref: from, to_ref: to });
  }

  private append(kind: 'event' | 'edge', fields: object): void {
    const { workspace, draft } = this;
    if (!draft.exists(GRAPH_LEDGER.file) && !draft.exists(GRAPH_LEDGER.shards)) return;
    appendRecord(draft, ledgerPath(workspace, GRAPH_LEDGER), {
      record_kind: kind,
      [`${kind}_id`]: workspace.host.uuid(),
      occurred_at: formatDateTime(workspace.host.now()),
      ...fields,
    });
  }
}
