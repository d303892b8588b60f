import * as z from 'zod';
import { refusal } from '../../host/errors';
import { joinCommandLine } from '../../text/command-line';
import { excerpt } from '../../text/wording';
import { defineCommand } from '../operation';
import { evidenceType, existingPack, packInput, packToFill } from './pack';
import { packQuestions } from './questions';
import { describeRecordedRun, type PreparedRun, recordRun, unrecordedLog } from './record-run';
import { watchedRun } from './watched-run';

export const rerunEvidence = defineCommand({
  input: z.object({ ...packInput, type: evidenceType.describe('The type of evidence to take again.') }),
  positional: ['pack'],
  placeholders: { ref: 'ID' },

  questions(input, context) {
    const runs = existingPack(context, input)?.pieces.flatMap(({ type, run }) =>
      type && run ? { type, run } : [],
    );
    const latest = new Map(runs?.map(({ type, run }) => [type, excerpt(joinCommandLine(run.command))]));
    const choices = [...latest].map(([value, description]) => ({ value, description }));
    return [
      ...packQuestions(context, input),
      { key: 'type', prompt: 'Which should run again?', kind: 'one', choices },
    ];
  },

  async prepare(input, context, isDryRun): Promise<PreparedRun> {
    const { id, covers, existing } = packToFill(context, input);
    const last = existing?.pieces.findLast(({ type, run }) => type === input.type && run)?.run;
    if (!last) {
      const message = `${id} holds no run of type ${excerpt(input.type)}. Take one with "versona evidence run".`;
      throw refusal('nothing-to-rerun', message);
    }
    const invocation = { command: last.command, folder: last.folder, recipe: last.recipe };
    return { invocation, done: isDryRun ? undefined : await watchedRun(context, invocation, covers) };
  },

  plan: (input, context, draft, prepared) =>
    recordRun(context.workspace, draft, packToFill(context, input), input.type, prepared),

  leftBehind: unrecordedLog,
  describe: (result, { style }) => describeRecordedRun(result, style),
  hasFailed: ({ verdict }) => verdict === 'refutes',
});
