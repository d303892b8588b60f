/** Tells a file's format, and hands its chats to the reader for that format. */
import nodePath from 'node:path';
import { type ChatHeader, type FoundChat, UnusableSource } from './chat';
import { type ChatDatabase, withDatabase } from './database';
import { headOf, readLines, readText } from './files';
import { LIST_KEYS, readChatLists, readHeaderRow } from './formats/chat-lists';
import { readChatTabs, TABS_KEY } from './formats/chat-tabs';
import { readCliStore } from './formats/cli-store';
import { composerIds, readComposer } from './formats/composer';
import { readJsonExport } from './formats/json-export';
import { readMarkdownExport } from './formats/markdown-export';
import { GENERATIONS_KEY, PROMPTS_KEY, readPromptHistory } from './formats/prompt-history';
import { parseStored } from './formats/store';
import { readJsonTranscript, readTextTranscript, SPEAKER_LINE } from './formats/transcript';
import { jsonOf } from './formats/values';
import type { Pace } from './pace';

export interface Contents {
  /** What it says of chats, whose messages may lie in another file. */
  readonly headers: readonly ChatHeader[];
  /** Each is loaded only when it is called. */
  readonly chats: readonly { readonly id?: string; load(): FoundChat }[];
}

const UNKNOWN_GENERATION = 'its chats are stored in a way that this version of Versona does not know';

/** `take` runs again if a database changed while it was being read. */
export function readSource<T>(
  path: string,
  pace: Pace,
  take: (contents: Contents) => Promise<T>,
): Promise<T> {
  if (headOf(path, 16).toString('latin1') === 'SQLite format 3\0')
    return withDatabase(path, pace, (database) => take(databaseContents(database, path)));
  const chats = textChats(path);
  if (chats.length === 0) throw new UnusableSource('it is not a Cursor database, transcript or export');
  return take({ headers: [], chats: chats.map(loaded) });
}

function loaded(chat: FoundChat): Contents['chats'][number] {
  return { id: chat.id, load: () => chat };
}

function databaseContents(database: ChatDatabase, path: string): Contents {
  if (database.has('meta') && database.has('blobs')) {
    const meta = database.store('meta').get('0') ?? { fault: UNKNOWN_GENERATION };
    if ('fault' in meta) throw new UnusableSource(meta.fault);
    const chat = readCliStore(
      meta.text,
      (id) => database.blob(id),
      nodePath.basename(nodePath.dirname(path)),
    );
    return { headers: [], chats: [loaded(chat)] };
  }
  if (!database.has('ItemTable') && !database.has('cursorDiskKV'))
    throw new UnusableSource(UNKNOWN_GENERATION);

  const [items, disk] = [database.store('ItemTable'), database.store('cursorDiskKV')];
  const keys = [TABS_KEY, PROMPTS_KEY, GENERATIONS_KEY, ...LIST_KEYS];
  const values = keys.map((key) => ({ key, ...parseStored(items.get(key)) }));
  const [tabs, prompts, generations] = values.map(({ value }) => value);
  const others: FoundChat[] = [
    ...readChatTabs(tabs),
    ...readPromptHistory(prompts, generations),
    ...values.flatMap(({ key, fault }) => (fault === undefined ? [] : { title: key, fault })),
    ...(database.has('remoteAgentHeaders')
      ? [{ title: 'remoteAgentHeaders', fault: UNKNOWN_GENERATION }]
      : []),
  ];
  return {
    headers: [...readChatLists(items), ...Array.from(database.headerRows(), readHeaderRow)],
    chats: [
      ...composerIds(disk).map((id) => ({ id, load: () => readComposer(disk, id) })),
      ...others.map(loaded),
    ],
  };
}

function textChats(path: string): FoundChat[] {
  const { name: id, ext, dir } = nodePath.parse(path);
  const transcript = {
    type: 'agent-transcript',
    id,
    isSubagent: nodePath.basename(dir) === 'subagents',
  } as const;
  switch (ext.toLowerCase()) {
    case '.jsonl':
      return [{ ...transcript, messages: readJsonTranscript(readLines(path)) }];
    case '.txt':
      return SPEAKER_LINE.test(firstLineOf(path))
        ? [{ ...transcript, messages: readTextTranscript(readLines(path)) }]
        : [];
    case '.md':
    case '.markdown':
      return readMarkdownExport(readText(path).split(/\r?\n/));
    case '.json': {
      const value = jsonOf(readText(path));
      if (value === undefined) throw new UnusableSource('it is not valid JSON');
      return readJsonExport(value);
    }
    case '.vscdb':
    case '.db':
    case '.sqlite':
      throw new UnusableSource('it is not a SQLite database');
    default:
      return [];
  }
}

function firstLineOf(path: string): string {
  for (const line of readLines(path)) if (line.trim() !== '') return line;
  return '';
}
