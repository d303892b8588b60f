import * as z from 'zod';
import { usageError } from '../../host/errors';
import { splitCommandLine } from '../../text/command-line';
import { filledText } from '../inputs';
import { defineCommand } from '../operation';
import { evidenceType, existingPack, packInput, packToFill } from './pack';
import { commandQuestion, packQuestions, typeQuestion } from './questions';
import { describeRecordedRun, type PreparedRun, recordRun, unrecordedLog } from './record-run';
import { watchedRun } from './watched-run';

export const runEvidence = defineCommand({
  input: z.object({
    ...packInput,
    type: evidenceType.describe('The type of evidence, as assay_gate names it, such as tests_pass.'),
    command: z.array(z.string()).optional().describe('The program and its arguments, after --.'),
    command_line: filledText.optional().describe('The command as one line instead. Quotes group words.'),
  }),
  positional: ['pack', 'command'],
  placeholders: { ref: 'ID', command_line: 'TEXT' },

  questions(input, context) {
    const pack = existingPack(context, input);
    const command = input.command ? [] : [commandQuestion(context.workspace, pack, input.type)];
    return [...packQuestions(context, input), typeQuestion(context.workspace, pack), ...command];
  },

  async prepare(input, context, isDryRun): Promise<PreparedRun> {
    if (input.command && input.command_line !== undefined)
      throw usageError('invalid-input', 'Give the command after --, or as --command-line, but not both.');
    const command = input.command ?? splitCommandLine(input.command_line ?? '');
    if (!command[0])
      throw usageError(
        'invalid-input',
        'A command is needed. Give it after the pack and --, as in: PACK -- npm test',
      );
    const { covers } = packToFill(context, input);
    const invocation = { command, folder: context.folder || undefined };
    return { invocation, done: isDryRun ? undefined : await watchedRun(context, invocation, covers) };
  },

  plan: (input, context, draft, prepared) =>
    recordRun(context.workspace, draft, packToFill(context, input), input.type, prepared),

  leftBehind: unrecordedLog,
  describe: (result, { style }) => describeRecordedRun(result, style),
  hasFailed: ({ verdict }) => verdict === 'refutes',
});
