import * as z from 'zod';
import type { Field } from '../../text/field';
import { once } from '../../text/once';
import { isDay } from '../../text/time';
import type { ArtifactClass } from '../artifact-class';
import { type Fact, factType } from '../fact';
import { recordsNamed } from '../file-names';
import { problems } from '../reader';
import { controlId, day, repoPath, workId } from '../schema/roles';

export const WAIVERS_FOLDER = 'forge/waivers';
export const WAIVER_STATUSES = ['proposed', 'approved', 'expired', 'revoked'] as const;

const waiverSchema = once(() =>
  z.looseObject({
    waiver_id: z.string().describe("The waiver's id, such as W-2026-0042."),
    control_id: controlId.describe('The control in the standards registry that is waived.'),
    status: z.enum(WAIVER_STATUSES).describe('Only an approved waiver is in force.'),
    work_item_refs: z
      .array(workId)
      .optional()
      .describe('The work that it covers. Without any, it covers all.'),
    rationale: z.string().describe('Why the control is not met.'),
    compensating_controls: z.array(z.string()).optional().describe('What limits the risk meanwhile.'),
    // The methodology's schema refuses null, though its description asks for it.
    expires_at: day
      .nullable()
      .optional()
      .describe('The last day on which it holds, or null for a permanent exception.'),
    approved_by_role: z.string().describe('The role that approves it.'),
    approval_ref: z.string().optional().describe('The ticket or message that records the approval.'),
    ember_log_ref: repoPath
      .optional()
      .describe('The Ember Log that holds the decision, with an optional #anchor.'),
  }),
);

/** `at` covers its id. */
export interface Waiver extends Fact {
  readonly id: string;
  readonly controlId?: string;
  readonly status?: (typeof WAIVER_STATUSES)[number];
  readonly workItems: readonly string[];
  /** The last day on which it holds. None for a permanent exception. */
  readonly expiresAt?: string;
  /** False where the file has a fault, so that it excuses nothing. */
  readonly isSound: boolean;
  readonly data: Field;
}

export const waiverRecords = factType<Waiver>((record) => record.id);

export const waiver: ArtifactClass = {
  name: 'waiver-record',
  homes: () => [{ path: WAIVERS_FOLDER, pattern: recordsNamed(/[^/]+\.(?:ya?ml|json)/) }],
  schema: waiverSchema,
  read(reader) {
    const data = reader.data(waiverSchema());
    const at = data.get('waiver_id');
    if (at.text === undefined) return;
    const expiry = data.get('expires_at').text ?? '';
    reader.add(waiverRecords, {
      at,
      data,
      id: at.text,
      controlId: data.get('control_id').text,
      status: data.get('status').oneOf(WAIVER_STATUSES),
      workItems: data.get('work_item_refs').texts,
      expiresAt: isDay(expiry) ? expiry : undefined,
      isSound: reader.facts.of(problems).length === 0,
    });
  },
};
