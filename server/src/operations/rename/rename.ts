import * as z from 'zod';
import { refusal } from '../../host/errors';
import { nearest } from '../../text/nearest';
import { count, excerpt } from '../../text/wording';
import { type Session, sessions } from '../../workspace/sessions';
import { type WorkItem, workItem, workItems } from '../../workspace/work';
import { type Context, defineCommand } from '../operation';
import { findSession, matchingSessions } from '../session/find-session';
import { planMoves } from './moves';
import { describeLeft, planRename, type RenameResult } from './plan-rename';

interface Result extends RenameResult {
  readonly edited: readonly string[];
}

export const rename = defineCommand({
  input: z.object({
    id: z.string().trim().describe("A work item's id, or a session's id or folder."),
    new_id: z.string().trim().describe('The id that it gets.'),
  }),
  positional: ['id', 'new_id'],

  async plan({ id, new_id }, context, draft): Promise<Result> {
    const result = await planRename(context.workspace, subjectOf(context, id), new_id, draft);
    const edited = draft.paths;
    planMoves(context.workspace, draft, result.moves);
    return { ...result, edited };
  },

  describe: (result: Result, { isDryRun }) =>
    [
      ...result.renamed.map(({ from, to }) => `${isDryRun ? 'Would rename' : 'Renamed'} ${from} to ${to}.`),
      `${isDryRun ? 'Would edit' : 'Edited'} ${count(result.edited.length, 'file')}:`,
      ...result.edited.map((path) => `  ${path}`),
      ...result.moves.map(({ from, to }) => `${isDryRun ? 'Would move' : 'Moved'} ${from} to ${to}.`),
      ...describeLeft(result),
    ].join('\n'),
});

function subjectOf(context: Context, typed: string): WorkItem | Session {
  const { workspace } = context;
  const item = workItem(workspace, typed);
  if (item) return item;
  if (matchingSessions(context, typed).length > 0) return findSession(context, typed);
  const guess = nearest(
    typed,
    [...workItems(workspace), ...sessions(workspace)].map(({ id }) => id),
  );
  const advice = guess
    ? `Did you mean ${excerpt(guess)}?`
    : 'See them with "versona list work" and "versona list sessions".';
  throw refusal('unknown-id', `No work item or session is called ${excerpt(typed)}. ${advice}`);
}
