import * as z from 'zod';
import { SESSION_FILE, VERSONA_KINDS, WORK_ITEM_KINDS } from '../../artifacts/session/session-record';
import { actorChoices, disciplineNamed, workChoices } from '../choices';
import { filledText } from '../inputs';
import { knownRequestId, knownWorkIds } from '../known-ids';
import { defineCommand } from '../operation';
import { findSession } from './find-session';
import { handoffHint } from './hints';
import { startSession } from './start-session';

export const openSession = defineCommand({
  input: z.object({
    actor: filledText.describe('Who runs the session: a person, a Versona or a team. It names a folder.'),
    id: filledText.optional().describe('The session id. By default the time, the title and a random end.'),
    title: z.string().trim().optional().describe('What the session is about, in a few words.'),
    ref: z.array(filledText).optional().describe('A work item that the session is about.'),
    kind: z
      .enum([...WORK_ITEM_KINDS, ...VERSONA_KINDS])
      .optional()
      .describe("The kind of work, by default the work items' own, or the kind of Versona."),
    discipline: filledText.optional().describe("The Versona's discipline, such as Security."),
    parent: filledText.optional().describe('The session that this one follows: its id or folder.'),
    request: filledText.optional().describe('The ledger entry of the request that it answers.'),
  }),
  placeholders: {
    actor: 'NAME',
    id: 'ID',
    title: 'TEXT',
    ref: 'ID',
    kind: 'KIND',
    discipline: 'NAME',
    parent: 'SESSION',
    request: 'LEDGER_ID',
  },

  questions: (_input, { workspace }) => [
    {
      key: 'actor',
      prompt: 'Who runs the session? Pick an actor, or type a new name',
      kind: 'one',
      choices: actorChoices(workspace),
      allowsOther: true,
    },
    {
      key: 'ref',
      prompt: 'Which work items is it about?',
      kind: 'many',
      choices: workChoices(workspace),
      allowsOther: true,
      isOptional: true,
    },
    { key: 'title', prompt: 'Give it a short title', kind: 'text', isOptional: true },
  ],

  plan(input, context, draft) {
    const { workspace } = context;
    const { id, folder } = startSession(workspace, draft, {
      actor: input.actor,
      id: input.id,
      title: input.title || undefined,
      workItems: knownWorkIds(workspace, input.ref ?? []),
      requests: input.request === undefined ? [] : [knownRequestId(workspace, input.request)],
      kind: input.kind,
      discipline: input.discipline && (disciplineNamed(input.discipline) ?? input.discipline),
      parent: input.parent === undefined ? undefined : findSession(context, input.parent),
    });
    return { session_id: id, path: folder };
  },

  describe({ session_id: id, path }, { style, isDryRun }) {
    if (isDryRun) return `Would open session ${style.bold(id)} in ${path}.`;
    return `Opened session ${style.bold(id)} in ${path}.\n${style.dim(handoffHint(id))}`;
  },

  reveal: ({ path }) => ({ path: `${path}/${SESSION_FILE}` }),
});
