/** Works out which chats, from whichever sources, are one thread, and which record that has already. */
import type { Chat } from '../../host/cursor/chat';
import { compareText } from '../../host/repo-path';
import { formatDateTime } from '../../text/time';
import { excerpt } from '../../text/wording';
import type { ImportRecord } from '../../workspace/imports';
import { fingerprint, promptMarks } from './conversation';
import { scrub } from './scrub';
import { SOURCE_TYPES } from './source-types';

export interface Thread {
  /** Its `source_record_id`. */
  readonly id: string;
  readonly title: string;
  readonly record?: ImportRecord;
  /** Cursor's own id, once a source has given it. */
  chatId: string | undefined;
  /** The fingerprints of its prompts. */
  marks: readonly string[];
  /** The best source first. None for a record that this import did not meet. */
  readonly chats: Chat[];
}

const EXPORT = 'export-';
const HISTORY = 'prompts-';
/** A shorter prompt, such as "run the tests", opens many different chats. */
const DISTINCTIVE_LENGTH = 40;

/** When its best source that keeps times says that it began. */
export function startOf({ chats }: Thread): { time: number | undefined; day: string } {
  const time = chats.find((chat) => chat.time !== undefined)?.time;
  return { time, day: time === undefined ? 'undated' : formatDateTime(new Date(time)).slice(0, 10) };
}

/** The records first, then the new threads from the oldest on. */
export function findThreads(chats: readonly Chat[], records: readonly ImportRecord[]): Thread[] {
  const threads = new Threads(records);
  const rankOf = ({ type }: Chat): number => SOURCE_TYPES[type].rank;
  for (const chat of chats.toSorted((a, b) => rankOf(b) - rankOf(a) || b.turns.length - a.turns.length)) {
    if (chat.type === 'prompt-history') threads.addLoosePrompts(chat);
    else threads.add(chat);
  }
  const timeOf = ({ chats: [chat] }: Thread): number => chat?.time ?? Number.MAX_SAFE_INTEGER;
  const added = threads.all.slice(records.length);
  return [
    ...threads.all.slice(0, records.length),
    ...added.sort((a, b) => timeOf(a) - timeOf(b) || compareText(a.id, b.id)),
  ];
}

class Threads {
  readonly all: Thread[] = [];
  private readonly byId = new Map<string, Thread>();
  private readonly byOpening = new Map<string | undefined, Thread[]>();

  constructor(records: readonly ImportRecord[]) {
    for (const record of records) {
      const { id, title, data, at } = record;
      const chatId = data.get('cursor_chat_id').text ?? (id.startsWith(EXPORT) ? undefined : id);
      this.register({ id, title, record, chatId, marks: promptMarks(at.file.text), chats: [] });
    }
  }

  add(chat: Chat): void {
    const marks = marksOf(chat);
    const title = chat.title ?? excerpt(chat.turns[0]?.prompt ?? '', 60);
    const chatId = safeId(chat, marks);
    const id = chatId ?? EXPORT + fingerprint([title, ...marks].join(' '));
    const thread =
      this.byId.get(id) ??
      this.sameByPrompts(chat, chatId, marks) ??
      this.register({ id, title, chatId, marks, chats: [] });
    thread.chats.push(chat);
    thread.chatId ??= chatId;
    this.byId.set(id, thread);
    if (marks.length > thread.marks.length) thread.marks = marks;
  }

  /** A workspace's list of recent prompts repeats those of its chats, which are left out. */
  addLoosePrompts(chat: Chat): void {
    const chats = this.all.filter(({ id }) => !id.startsWith(HISTORY));
    const known = new Set(chats.flatMap((thread) => [thread.marks, ...thread.chats.map(marksOf)].flat()));
    const turns = chat.turns.filter(({ prompt }) => !known.has(fingerprint(prompt)));
    const id = HISTORY + fingerprint(chat.folder ?? '');
    if (turns.length > 0) this.add({ ...chat, id, turns, time: turns[0]?.time });
  }

  /** An export has no id. It is another's chat if one of the two holds all of the other's prompts. */
  private sameByPrompts(
    chat: Chat,
    chatId: string | undefined,
    marks: readonly string[],
  ): Thread | undefined {
    const candidates = (this.byOpening.get(marks[0]) ?? []).filter((thread) => {
      const [fewer, more] =
        marks.length < thread.marks.length ? [marks, thread.marks] : [thread.marks, marks];
      const isDistinctive = fewer.length > 1 || (chat.turns[0]?.prompt.length ?? 0) >= DISTINCTIVE_LENGTH;
      return (
        (chatId === undefined || thread.chatId === undefined) &&
        (isDistinctive || thread.title === chat.title) &&
        fewer.every((mark) => more.includes(mark))
      );
    });
    candidates.sort((a, b) => compareText(a.id, b.id));
    return candidates.find(({ title }) => title === chat.title) ?? candidates[0];
  }

  private register(thread: Thread): Thread {
    const [opening] = thread.marks;
    this.all.push(thread);
    this.byId.set(thread.id, thread).set(thread.chatId ?? thread.id, thread);
    this.byOpening.set(opening, [...(this.byOpening.get(opening) ?? []), thread]);
    return thread;
  }
}

function marksOf({ turns }: Chat): string[] {
  return turns.map(({ prompt }) => fingerprint(prompt));
}

/** An id goes into a file name and the ledger. A transcript's is its file name, which anyone may have chosen. */
function safeId({ id, type }: Chat, marks: readonly string[]): string | undefined {
  if (id === undefined || (type === 'agent-transcript' && !/\d/.test(id))) return undefined;
  const isPlain = /^[a-z\d](?:[\w-]{0,78}[a-z\d])?$/i.test(id) && !/^(?:null|none|na|tb[acd])$/i.test(id);
  return isPlain && scrub(id) === id ? id : `chat-${fingerprint([scrub(id), marks[0]].join(' '))}`;
}
