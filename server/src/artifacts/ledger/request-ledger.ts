import * as z from 'zod';
import type { Field } from '../../text/field';
import { once } from '../../text/once';
import type { ArtifactClass } from '../artifact-class';
import { type Fact, factType } from '../fact';
import { dateTime, repoPath, sessionId, workId } from '../schema/roles';
import { WORK_ITEM_KINDS } from '../session/session-record';
import { homesOf, type Ledger, LEDGER_ROOT, ledgerDivision, readLedger } from './ledger';

export const REQUEST_LEDGER: Ledger = {
  file: `${LEDGER_ROOT}/request-ledger.jsonl`,
  shards: `${LEDGER_ROOT}/ledger`,
};
export const REQUEST_STATUSES = ['open', 'routed', 'in_session', 'closed', 'superseded'] as const;
export const REQUEST_SOURCES = ['human', 'agent', 'ci', 'external'] as const;

export type RequestStatus = (typeof REQUEST_STATUSES)[number];

const requestSchema = once(() =>
  z.looseObject({
    ledger_entry_id: z.string().describe("The request's id. A later line with the same id is its new state."),
    recorded_at: dateTime.describe('When the line was recorded.'),
    work_item_refs: z.array(workId).describe('The work items that the request concerns.'),
    work_item_kind: z.enum(WORK_ITEM_KINDS).optional().describe('What kind of work those items are.'),
    intent_summary: z.string().optional().describe('What is asked for, in a sentence.'),
    status: z.enum(REQUEST_STATUSES).describe('How far the request has come.'),
    primary_session_path: repoPath.optional().describe('The folder of the main session that answers it.'),
    session_ids: z.array(sessionId).optional().describe('Every session that the request led to.'),
    source: z.enum(REQUEST_SOURCES).optional().describe('Who or what wrote the line.'),
    source_ref: z.string().optional().describe('The ticket, URL or run that the request came from.'),
    compliance_marking: z
      .string()
      .optional()
      .describe("The organisation's compliance label, if one applies."),
  }),
);

/** One line of the request ledger. workspace/requests.ts joins the lines of an id. `at` covers the id. */
export interface RequestEntry extends Fact {
  readonly id: string;
  readonly data: Field;
}

export const requestEntries = factType<RequestEntry>((entry) => entry.id);

export const requestLedger: ArtifactClass = {
  name: 'request-ledger-entry',
  homes: () => homesOf(REQUEST_LEDGER),
  schema: requestSchema,
  division: ledgerDivision,
  read(reader) {
    for (const data of readLedger(reader, requestSchema())) {
      const at = data.get('ledger_entry_id');
      if (at.text !== undefined) reader.add(requestEntries, { at, id: at.text, data });
    }
  },
};
