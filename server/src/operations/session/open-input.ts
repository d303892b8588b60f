import * as z from 'zod';
import { VERSONA_KINDS, WORK_ITEM_KINDS } from '../../artifacts/session/session-record';
import { excerpt } from '../../text/wording';
import { request } from '../../workspace/requests';
import { actorChoices, workChoices } from '../choices';
import { filledText } from '../inputs';
import type { Context } from '../operation';
import type { Question } from '../question';
import { chosenSession } from './find-session';

export const timebox = filledText.describe('How long a spike may take, such as 4h.');
export const hypothesis = filledText.describe('What a spike sets out to prove or refute.');

export const openInputSchema = z.object({
  actor: filledText.describe('Who runs the session: a person, a Versona or a team. It names a folder.'),
  id: filledText.optional().describe('The session id. By default the time, the title and a random end.'),
  title: z.string().trim().optional().describe('What the session is about, in a few words.'),
  ref: z
    .array(filledText)
    .optional()
    .describe("A work item that the session is about. By default the request's, or the parent's."),
  kind: z
    .enum([...WORK_ITEM_KINDS, ...VERSONA_KINDS])
    .optional()
    .describe("The kind of work, by default the work items' own, or the kind of Versona."),
  discipline: filledText.optional().describe("The Versona's discipline, such as Security."),
  parent: filledText.optional().describe('The session that this one follows: its id or folder.'),
  request: filledText
    .optional()
    .describe("The ledger entry of the request that it answers. By default the parent's."),
  input: z.array(filledText).optional().describe('A file or web address that the session starts from.'),
  timebox: timebox.optional().describe('How long it may take, such as 4h. This makes it a spike.'),
  hypothesis: hypothesis.optional().describe('What it sets out to prove or refute. This makes it a spike.'),
});

export type OpenInput = z.output<typeof openInputSchema>;

export const OPEN_PLACEHOLDERS = {
  actor: 'NAME',
  id: 'ID',
  title: 'TEXT',
  ref: 'ID',
  kind: 'KIND',
  discipline: 'NAME',
  parent: 'SESSION',
  request: 'LEDGER_ID',
  input: 'PATH',
  timebox: 'TEXT',
  hypothesis: 'TEXT',
};

/** What the request or the parent says already is not asked again. */
export function openQuestions(input: Partial<OpenInput>, context: Context): Question[] {
  const { workspace } = context;
  const asked = input.request === undefined ? undefined : request(workspace, input.request);
  const origin = asked ?? chosenSession(context, input.parent);
  const purpose = origin ? ` for "${excerpt(origin.title, 40)}"` : '';
  const work: Question = {
    key: 'ref',
    prompt: 'Which work items is it about?',
    kind: 'many',
    choices: workChoices(workspace),
    allowsOther: true,
    isOptional: true,
  };
  return [
    {
      key: 'actor',
      prompt: `Who runs the session${purpose}? Pick an actor, or type a new name`,
      kind: 'one',
      choices: actorChoices(workspace),
      allowsOther: true,
    },
    ...(origin?.workItems.length ? [] : [work]),
    {
      key: 'title',
      prompt: 'Give it a short title',
      kind: 'text',
      isOptional: true,
      value: origin && excerpt(origin.title),
    },
  ];
}
