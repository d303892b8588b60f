import * as z from 'zod';
import { workId } from '../../artifacts/schema/roles';
import { refusal } from '../../host/errors';
import { unknownWorkMessage } from '../../rules/plan/unknown-work-item';
import { settledAssessment } from '../../tracking/gate/assess';
import { workItem } from '../../workspace/work';
import { defineQuery } from '../operation';
import { workChoices } from '../choices';
import { fitToBudget } from './budget';
import { headOf, sectionsOf } from './sections';

const MIN_BUDGET = 500;

export const context = defineQuery({
  input: z.object({
    id: workId.describe('The work item.'),
    budget: z
      .number()
      .refine(
        (size) => Number.isInteger(size) && size >= MIN_BUDGET,
        `must be a whole number, ${MIN_BUDGET} or more`,
      )
      .default(12_000)
      .describe(`The most characters of text to give, ${MIN_BUDGET} or more. A token is about four.`),
  }),
  positional: ['id'],
  placeholders: { budget: 'N' },
  questions: (_input, { workspace }) => [
    { key: 'id', kind: 'one', prompt: 'Context for which work?', choices: workChoices(workspace) },
  ],

  async run({ id, budget }, { workspace }) {
    const item = workItem(workspace, id);
    if (!item) throw refusal('unknown-work-item', unknownWorkMessage(workspace, id));
    const sections = sectionsOf(workspace, item, await settledAssessment(workspace, item.id));
    return { id: item.id, budget, ...fitToBudget(headOf(workspace, item), sections, budget) };
  },

  describe: ({ text }) => text,
});
