import * as z from 'zod';
import { CONCERN_SEVERITIES, HANDOFF_FILE, RECOMMENDATIONS } from '../../artifacts/session/handoff';
import { usageError } from '../../host/errors';
import { isWithin, nameOf } from '../../host/repo-path';
import { excerpt, listOf } from '../../text/wording';
import { actorChoices, disciplineChoices, fileChoices, plainChoices } from '../choices';
import { filledText } from '../inputs';
import type { Context } from '../operation';
import type { Question } from '../question';
import { chosenSession, sessionQuestion } from './find-session';
import type { HandoffPayload } from './session-text';

/** `proceed-with-conditions` needs no quotes in a shell. */
function spelledRecommendation(typed: unknown): unknown {
  const wanted = typeof typed === 'string' ? typed.trim().toLowerCase().replace(/[_-]/g, ' ') : undefined;
  return RECOMMENDATIONS.find((known) => known.toLowerCase() === wanted) ?? typed;
}

export const handoffInputSchema = z.object({
  session: filledText.describe('The session to hand off: its id or folder.'),
  summary: filledText.describe('What the session concluded.'),
  artifact: z.array(filledText).optional().describe('A file that the next actor has to read.'),
  concern: z
    .array(z.string())
    .optional()
    .describe('An open concern: critical, significant or minor, a colon, and its text.'),
  recommendation: z
    .preprocess(spelledRecommendation, z.enum(RECOMMENDATIONS))
    .optional()
    .describe(`The verdict: ${listOf(RECOMMENDATIONS, 'or')}.`),
  next: filledText.optional().describe('Who should go next: a discipline, a Versona or a person.'),
  open_next: z.boolean().optional().describe("Also open the next actor's session."),
  replace: z.boolean().optional().describe('Replace the handoff that the session has already.'),
});

export type HandoffInput = z.output<typeof handoffInputSchema>;

export function readConcerns(typed: readonly string[]): NonNullable<HandoffPayload['open_concerns']> {
  return typed.map((entry, index) => {
    const [label = '', ...rest] = entry.split(':');
    const severity = CONCERN_SEVERITIES.find((known) => known === label.trim().toLowerCase());
    const concern = rest.join(':').trim();
    if (severity && concern) return { id: `C${index + 1}`, concern, severity };
    const message = `The concern "${excerpt(entry)}" is not SEVERITY:TEXT. Write ${listOf(CONCERN_SEVERITIES, 'or')}, a colon, and the concern.`;
    throw usageError('invalid-input', message);
  });
}

export function handoffQuestions(
  input: { readonly session?: string; readonly next?: string },
  context: Context,
): Question[] {
  const { workspace } = context;
  const folder = chosenSession(context, input.session)?.folder;
  const files =
    folder === undefined ? [] : fileChoices(workspace, folder, (path) => isWithin(path, `${folder}/outputs`));
  const artifacts = files
    .filter(
      ({ value }) => nameOf(value) !== nameOf(HANDOFF_FILE) && !nameOf(value).startsWith('session.manifest.'),
    )
    .toSorted((a, b) => Number(b.isPicked) - Number(a.isPicked));
  const actors = plainChoices(
    [...disciplineChoices(workspace), ...actorChoices(workspace)].map(({ value }) => value),
  );

  const questions: Question[] = [
    sessionQuestion(context, 'hand off'),
    { key: 'summary', prompt: 'What did the session conclude?', kind: 'text' },
    {
      key: 'artifact',
      prompt: 'Which files must the next actor read?',
      kind: 'many',
      choices: artifacts,
      allowsOther: true,
      isOptional: true,
    },
    {
      key: 'concern',
      prompt: 'Is any concern still open?',
      kind: 'entries',
      choices: plainChoices(CONCERN_SEVERITIES),
      isOptional: true,
    },
    {
      key: 'recommendation',
      prompt: 'What do you recommend?',
      kind: 'one',
      choices: plainChoices(RECOMMENDATIONS),
      isOptional: true,
    },
    {
      key: 'next',
      prompt: 'Who should go next?',
      kind: 'one',
      choices: actors,
      allowsOther: true,
      isOptional: true,
    },
  ];
  if (!input.next) return questions;
  return [
    ...questions,
    {
      key: 'open_next',
      prompt: `Open the next session for ${excerpt(input.next)} now?`,
      kind: 'confirm',
      isOptional: true,
    },
  ];
}
