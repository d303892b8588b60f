import { IMPORT_PATHS } from '../../artifacts/imports/terms';
import { count } from '../../text/wording';
import type { Context } from '../operation';
import type { Choice, Question } from '../question';
import { gather } from './gather';
import { type PlannedRecord, planRecords } from './records';
import { startOf } from './threads';

const STATES = {
  created: 'new',
  updated: 'has grown',
  unchanged: 'imported already',
  skipped: 'cannot be imported',
};

/** Offers this repository's chats, from Cursor's own storage and from raw/. Without any, asks for a source. */
export async function chooseChats(context: Context): Promise<Question> {
  const { chats, skips } = await gather({ local: true }, context);
  const choices = Array.from(planRecords(context.workspace, chats), toChoice).sort((a, b) => b.time - a.time);
  const unread = skips.find(({ chat }) => chat === undefined);
  const warning = unread ? `Skipped ${unread.source}: ${unread.reason}. ` : '';
  if (choices.length > 0) {
    const prompt = `${warning}Which chats should be imported?`;
    return { key: 'chat', kind: 'many', prompt, choices: choices.map(({ choice }) => choice) };
  }
  const prompt = `${warning}No chats about this repository are in Cursor's storage or in ${IMPORT_PATHS.raw}/. Type the path of a database, a transcript, an export or a ZIP`;
  return { key: 'source', kind: 'text', prompt };
}

function toChoice({ thread, state }: PlannedRecord): { time: number; choice: Choice } {
  const { time, day } = startOf(thread);
  const description = `${day} · ${count(thread.marks.length, 'prompt')} · ${STATES[state]}`;
  const isPicked = state === 'created' || state === 'updated';
  return { time: time ?? 0, choice: { value: thread.id, label: thread.title, description, isPicked } };
}
