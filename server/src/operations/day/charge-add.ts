import * as z from 'zod';
import { workId } from '../../artifacts/schema/roles';
import { refusal } from '../../host/errors';
import { lineOf } from '../../text/text-file';
import { filledText } from '../inputs';
import { defineCommand } from '../operation';
import { ownWork } from '../work/own-work';
import { ChargeFile } from './charge-file';
import { assertUnfinished, rowResult, staleNote } from './charge-result';
import { isUnfinished } from './charge-text';
import { isCharged, workQuestion } from './work-question';

export const addToCharge = defineCommand({
  input: z.object({
    id: workId.describe('The work item to add.'),
    intent: filledText.optional().describe('What you mean to do today. By default its title.'),
    reopen: z.boolean().optional().describe('Add it although it is finished.'),
  }),
  positional: ['id'],
  placeholders: { intent: 'TEXT' },
  reads: 'plan',

  questions: (_input, { workspace }) => [
    workQuestion(
      workspace,
      'id',
      'Which work goes into the Charge?',
      (item) => !isCharged(item) && isUnfinished(item.status),
    ),
  ],

  plan(input, { workspace }, draft) {
    const work = ownWork(workspace, input.id);
    const { id, item } = work;
    const charge = new ChargeFile(workspace, draft);
    const row = charge.rowOf(id);
    if (row) {
      const message = `${id} is in the Charge already, as ${row.status} (${charge.path}:${lineOf(row.at)}).`;
      throw refusal('already-charged', message);
    }
    if (!input.reopen) assertUnfinished(work);
    charge.add(work, input.intent);
    // Choosing work for today ends a deliberate pause, but neither undoes a start nor lifts an impediment.
    if (item?.status === 'in-progress' || item?.status === 'blocked') charge.setStatus(id, item.status);
    if (item?.status === 'blocked' && item.reason) charge.recordReason(id, 'blocked', item.reason);
    return rowResult(charge, id);
  },

  describe: ({ id, status }, view) =>
    `${view.isDryRun ? 'Would add' : 'Added'} ${view.style.bold(id)} to the Charge, as ${status}.${staleNote(view)}`,
});
