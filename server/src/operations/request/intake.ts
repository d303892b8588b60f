import * as z from 'zod';
import { REQUEST_LEDGER, REQUEST_SOURCES } from '../../artifacts/ledger/request-ledger';
import { WORK_ITEM_KINDS } from '../../artifacts/session/session-record';
import { formatDateTime } from '../../text/time';
import { workChoices } from '../choices';
import { filledText } from '../inputs';
import { knownWorkIds } from '../known-ids';
import { defineCommand } from '../operation';
import { sharedKind } from '../session/session-work';
import { Graph } from './graph';
import { appendRecord, ledgerPath } from './ledger-file';

export const intake = defineCommand({
  input: z.object({
    summary: filledText.max(10_000).describe('What is asked for, in a sentence.'),
    ref: z.array(filledText).optional().describe('A work item that the request concerns.'),
    kind: z.enum(WORK_ITEM_KINDS).optional().describe("The kind of work, by default the work items' own."),
    source: z.enum(REQUEST_SOURCES).optional().describe('Who or what asks.'),
    source_ref: filledText
      .max(2000)
      .optional()
      .describe('The ticket, URL or run that the request came from.'),
  }),
  placeholders: { summary: 'TEXT', ref: 'ID', kind: 'KIND', source: 'SOURCE', source_ref: 'TEXT' },

  questions: (_input, { workspace }) => [
    { key: 'summary', prompt: 'What is asked for?', kind: 'text' },
    {
      key: 'ref',
      prompt: 'Which work items does it concern?',
      kind: 'many',
      choices: workChoices(workspace),
      allowsOther: true,
      isOptional: true,
    },
  ],

  plan(input, { workspace }, draft) {
    const now = formatDateTime(workspace.host.now());
    // A running number would be minted twice on two branches.
    const id = `request-${now.slice(0, 10).replaceAll('-', '')}-${workspace.host.uuid().slice(-12)}`;
    const workItems = knownWorkIds(workspace, input.ref ?? []);
    const path = ledgerPath(workspace, REQUEST_LEDGER);
    appendRecord(draft, path, {
      ledger_entry_id: id,
      recorded_at: now,
      work_item_refs: workItems,
      work_item_kind: input.kind ?? sharedKind(workspace, workItems),
      intent_summary: input.summary,
      status: 'open',
      source: input.source,
      source_ref: input.source_ref,
    });
    new Graph(workspace, draft).event('ledger_intake', { requests: [id], workItems });
    return { ledger_entry_id: id, path };
  },

  describe({ ledger_entry_id: id, path }, { style, isDryRun }) {
    if (isDryRun) return `Would record the request in ${path}.`;
    return `Recorded ${style.bold(id)} in ${path}.\n${style.dim(`To start on it: versona session open --actor NAME --request ${id}`)}`;
  },

  reveal: ({ path }) => ({ path }),
});
