import * as z from 'zod';
import { workChoices } from '../choices';
import { filledText } from '../inputs';
import type { Context } from '../operation';
import type { Question } from '../question';

export const DEFAULT_LIMIT = 6;

export const traceInput = z.object({
  id: filledText.describe('The work item. What belongs to the items below it is included.'),
  limit: z
    .number()
    .int()
    .min(1)
    .optional()
    .describe(`How many of each kind to show. ${DEFAULT_LIMIT} by default.`),
});

export function traceQuestions(_input: object, { workspace }: Context): Question[] {
  return [
    {
      key: 'id',
      prompt: 'Trace which work item?',
      kind: 'one',
      choices: workChoices(workspace),
      allowsOther: true,
    },
  ];
}
