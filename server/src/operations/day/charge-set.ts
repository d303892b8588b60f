import * as z from 'zod';
import { CHARGE_STATUSES } from '../../artifacts/plan/charge-facts';
import { workId } from '../../artifacts/schema/roles';
import { refusal, usageError } from '../../host/errors';
import { excerpt } from '../../text/wording';
import type { Draft } from '../../workspace/draft';
import type { Workspace } from '../../workspace/workspace';
import { plainChoices } from '../choices';
import { filledText } from '../inputs';
import { type Command, defineCommand, type View } from '../operation';
import type { Question } from '../question';
import { ownWork } from '../work/own-work';
import { ChargeFile } from './charge-file';
import { type RowResult, rowResult, staleNote } from './charge-result';
import { isHold } from './charge-tables';
import { keepsJournal } from './journal-file';
import { noteCompleted } from './journal-completed';
import { isCharged, workQuestion } from './work-question';

type Status = (typeof CHARGE_STATUSES)[number];

const change = z.object({
  id: workId.describe('A work item in the Charge.'),
  reason: filledText.optional().describe("Why it is blocked or banked. For done, the journal's outcome."),
  next: filledText.optional().describe('What would unblock it, or what to know when restarting it.'),
  add: z.boolean().optional().describe('Add it to the Charge if it is not there.'),
});

const note = (description: string): typeof change.shape.reason => filledText.optional().describe(description);

/** What may be recorded beside each status that has a command of its own. */
const NOTES = {
  done: { reason: note("Its outcome, for today's journal.") },
  blocked: { reason: note('What blocks it.'), next: note('What would unblock it. Needs the reason too.') },
  banked: {
    reason: note('Why it is paused.'),
    next: note('What to know when restarting it. Needs the reason too.'),
  },
};

interface SetResult extends RowResult {
  readonly previous_status: string;
}

const SHARED = { placeholders: { reason: 'TEXT', next: 'TEXT' }, reads: 'plan', describe } as const;

export const setInCharge = defineCommand({
  ...SHARED,
  input: change.extend({ status: z.enum(CHARGE_STATUSES).describe('Its new status.') }),
  positional: ['id', 'status'],
  questions: ({ status }, { workspace }) => [
    workQuestion(workspace, 'id', 'Which Spark?', isCharged),
    { key: 'status', prompt: 'What is its status now?', kind: 'one', choices: plainChoices(CHARGE_STATUSES) },
    ...reasonQuestions(status),
  ],
  plan: (input, { workspace }, draft) => setStatus(workspace, draft, input, input.status),
});

/** `charge set` with its status given, which makes it one click on a row. */
export function markAs(status: keyof typeof NOTES): Command {
  return defineCommand({
    ...SHARED,
    input: z.object({ id: change.shape.id, ...NOTES[status], add: change.shape.add }),
    positional: ['id'],
    questions: (_input, { workspace }) => [
      workQuestion(
        workspace,
        'id',
        `Which Spark is ${status}?`,
        (item) => isCharged(item) && item.status !== status,
      ),
      ...reasonQuestions(status),
    ],
    plan: (input, { workspace }, draft) => setStatus(workspace, draft, input, status),
  });
}

function reasonQuestions(status: Status | undefined): Question[] {
  return isHold(status)
    ? [{ key: 'reason', prompt: `Why is it ${status}?`, kind: 'text', isOptional: true }]
    : [];
}

function setStatus(
  workspace: Workspace,
  draft: Draft,
  { id: typed, reason, next, add }: z.output<typeof change>,
  status: Status,
): SetResult {
  if (reason !== undefined && !isHold(status) && status !== 'done')
    throw usageError(
      'invalid-input',
      `A reason is recorded for blocked, banked and done, not for ${status}.`,
    );
  if (next !== undefined && !(isHold(status) && reason !== undefined))
    throw usageError(
      'invalid-input',
      'A next step is recorded beside the reason for blocked or banked. Give that too.',
    );

  const charge = new ChargeFile(workspace, draft);
  const work = ownWork(workspace, typed);
  const { id } = work;
  const before = charge.rowOf(id);
  if (!before && !add) {
    throw refusal('not-in-charge', `${id} is not in the Charge.`, {
      label: 'Add to Charge',
      input: { add: true },
    });
  }
  if (!before) charge.add(work);
  if (before?.status !== status || before.unknownStatus) charge.setStatus(id, status);
  if (isHold(status) && reason !== undefined) charge.recordReason(id, status, reason, next);

  const row = charge.rowOf(id);
  const isNews = reason !== undefined || (before?.status !== 'done' && keepsJournal(workspace));
  if (row && status === 'done' && isNews) noteCompleted(workspace, draft, row, reason);
  return { ...rowResult(charge, id), previous_status: before?.status ?? work.item?.status ?? 'backlog' };
}

function describe({ id, status, reason, previous_status: previous }: SetResult, view: View<unknown>): string {
  const name = view.style.bold(id);
  const state = reason ? `${status}: ${excerpt(reason).replace(/\.$/, '')}` : status;
  if (view.isDryRun) return `Would mark ${name} ${state}.`;
  return `${name} is ${previous === status ? 'still' : 'now'} ${state}.${staleNote(view)}`;
}
