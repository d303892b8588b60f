/** The commands that record what leaves no commit. */
import * as z from 'zod';
import { EVENT_FOLDER, NOTED_KINDS } from '../../artifacts/events/event-log';
import { TIME_FOLDERS } from '../../artifacts/events/time-log';
import { day, workId } from '../../artifacts/schema/roles';
import { usageError } from '../../host/errors';
import { formatDateTime } from '../../text/time';
import { count } from '../../text/wording';
import type { Workspace } from '../../workspace/workspace';
import { plainChoices, workChoices } from '../choices';
import { filledText } from '../inputs';
import { knownWorkIds } from '../known-ids';
import { defineCommand } from '../operation';

const MINUTES_IN_A_DAY = 24 * 60;

const contributor = filledText
  .optional()
  .describe("Whose it is: an email address. By default git's user.email.");

export const logTime = defineCommand({
  input: z.object({
    id: workId.describe('The work item that the time went to.'),
    minutes: z
      .number()
      .refine(
        (minutes) => minutes > 0 && minutes <= MINUTES_IN_A_DAY,
        `must be above 0 and at most ${MINUTES_IN_A_DAY}, a whole day`,
      )
      .describe('How long, in minutes.'),
    date: day.optional().describe('The day of the work. By default today.'),
    category: filledText.optional().describe('The kind of work, such as review.'),
    note: filledText.optional().describe('What was done.'),
    contributor,
  }),
  positional: ['id', 'minutes'],
  placeholders: { category: 'NAME', note: 'TEXT', contributor: 'EMAIL' },
  questions: (_input, { workspace }) => [
    {
      key: 'id',
      prompt: 'Which work item?',
      kind: 'one',
      choices: workChoices(workspace),
      allowsOther: true,
    },
    { key: 'minutes', prompt: 'How many minutes?', kind: 'number' },
    { key: 'note', prompt: 'What was done?', kind: 'text', isOptional: true },
  ],
  prepare: (input, { workspace }) => addressOf(workspace, input.contributor),
  plan({ id, minutes, date, category, note }, { workspace }, draft, address) {
    if (address === undefined) {
      throw usageError('no-contributor', "Whose time is it? Set git's user.email, or give a contributor.");
    }
    const [work] = knownWorkIds(workspace, [id.trim()]);
    if (!work) throw usageError('invalid-input', 'The work item cannot be empty.');
    const entry = {
      date: date ?? workspace.today,
      contributor_id: address,
      work_unit_id: work,
      minutes,
      category,
      note,
    };
    // JSON Lines, as a spreadsheet may have saved a CSV file with other columns, or be holding it open.
    const folder =
      TIME_FOLDERS.find((path) => workspace.host.stat(path)?.kind === 'folder') ?? TIME_FOLDERS[0];
    const path = `${folder}/${entry.date.slice(0, 7)}.jsonl`;
    draft.append(path, JSON.stringify(entry));
    return { ...entry, path };
  },
  describe: ({ minutes, work_unit_id: id, date, path }, { isDryRun }) =>
    `${isDryRun ? 'Would log' : 'Logged'} ${count(minutes, 'minute')} on ${id} for ${date} in ${path}.`,
});

export const addEvent = defineCommand({
  input: z.object({
    kind: z.enum(NOTED_KINDS).describe('What happened.'),
    ref: z.array(workId).optional().describe('A work item that it concerns.'),
    summary: filledText.optional().describe('What happened, in a sentence.'),
    contributor,
  }),
  positional: ['kind'],
  placeholders: { summary: 'TEXT', contributor: 'EMAIL' },
  questions: (_input, { workspace }) => [
    { key: 'kind', prompt: 'What happened?', kind: 'one', choices: plainChoices(NOTED_KINDS) },
    {
      key: 'ref',
      prompt: 'To which work?',
      kind: 'many',
      choices: workChoices(workspace),
      allowsOther: true,
      isOptional: true,
    },
    { key: 'summary', prompt: 'Say it in a sentence.', kind: 'text', isOptional: true },
  ],
  prepare: (input, { workspace }) => addressOf(workspace, input.contributor),
  plan({ kind, ref = [], summary }, { workspace }, draft, address) {
    const refs = knownWorkIds(workspace, ref.map((id) => id.trim()).filter(Boolean));
    if (refs.length === 0 && summary === undefined) {
      throw usageError(
        'invalid-input',
        'An event needs a work item or a summary. Give --ref, --summary or both.',
      );
    }
    const time = formatDateTime(workspace.host.now());
    const event = {
      event_kind: kind,
      recorded_at: time,
      contributor_id: address,
      work_item_refs: refs,
      summary,
    };
    const path = `${EVENT_FOLDER}/${time.slice(0, 7)}.jsonl`;
    draft.append(path, JSON.stringify(event));
    return { ...event, path };
  },
  describe: ({ event_kind: kind, path }, { isDryRun }) =>
    `${isDryRun ? 'Would add' : 'Added'} the ${kind} event to ${path}.`,
});

async function addressOf({ host }: Workspace, given: string | undefined): Promise<string | undefined> {
  const address =
    given ?? (await (await host.git())?.run(['config', '--get', 'user.email'], { allowedStatuses: [1] }));
  return address?.trim() ? address.trim().toLowerCase() : undefined;
}
