import * as z from 'zod';
import { once } from '../../text/once';
import type { ArtifactClass } from '../artifact-class';
import { dateTime, repoPath, requestId, sessionId, workId } from '../schema/roles';
import { homesOf, type Ledger, LEDGER_ROOT, ledgerDivision, readLedger } from './ledger';

export const GRAPH_LEDGER: Ledger = {
  file: `${LEDGER_ROOT}/graph-analytics.jsonl`,
  shards: `${LEDGER_ROOT}/graph`,
};
const GRAPH_EVENT_TYPES = [
  'session_started',
  'session_ended',
  'routing_recorded',
  'handoff_emitted',
  'artifact_manifest_published',
  'ledger_intake',
  'ember_log_linked',
  'other',
] as const;
const GRAPH_EDGE_TYPES = [
  'session_parent',
  'handoff',
  'same_request',
  'evidence_for_work_item',
  'routing_to_session',
  'other',
] as const;

const RECORD_KIND = 'Whether the line is an event or an edge.';

const eventSchema = once(() =>
  z.looseObject({
    record_kind: z.literal('event').describe(RECORD_KIND),
    event_id: z.string().optional().describe('An id by which a repeated event can be told.'),
    event_type: z.enum(GRAPH_EVENT_TYPES).describe('What happened.'),
    occurred_at: dateTime.describe('When it happened.'),
    session_id: sessionId.optional().describe('The session in which it happened.'),
    ledger_entry_id: requestId.optional().describe('The request that it belongs to.'),
    work_item_refs: z.array(workId).optional().describe('The work items that it concerns.'),
    payload_ref: repoPath.optional().describe('The file that holds the details.'),
  }),
);

const edgeSchema = once(() =>
  z.looseObject({
    record_kind: z.literal('edge').describe(RECORD_KIND),
    edge_id: z.string().optional().describe('An id by which a repeated edge can be told.'),
    edge_type: z.enum(GRAPH_EDGE_TYPES).describe('How its two ends are related.'),
    from_ref: z.string().describe('The session, request, work item or URI where the edge starts.'),
    to_ref: z.string().describe('The session, request, work item or URI where the edge ends.'),
    occurred_at: dateTime.describe('When it happened.'),
    weight: z.number().optional().describe('How strong the relation is.'),
  }),
);

export const graphRecordSchema = once(() =>
  z.discriminatedUnion('record_kind', [eventSchema(), edgeSchema()]),
);

/** Its records are checked, but nothing joins them to other files. */
export const graphLedger: ArtifactClass = {
  name: 'graph-analytics-record',
  homes: () => homesOf(GRAPH_LEDGER),
  schema: graphRecordSchema,
  division: ledgerDivision,
  read(reader) {
    readLedger(reader, graphRecordSchema());
  },
};
