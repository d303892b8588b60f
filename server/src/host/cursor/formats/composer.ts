/** Composer and Agent chats: `composerData:<chat>`, with its messages inline (0.44) or under keys of their own. */
import type { ChatHeader, FoundChat, RawChat } from '../chat';
import { readMessages } from './message';
import { parseStored, type Store } from './store';
import { type Fields, fieldsOf, isFields, itemsOf, pathOf, textOf, timeOf } from './values';

const PREFIX = 'composerData:';

export function composerIds(store: Store): string[] {
  return store.keys(PREFIX).map((key) => key.slice(PREFIX.length));
}

export function readComposer(store: Store, id: string): FoundChat {
  const { value, fault } = parseStored(store.get(PREFIX + id));
  if (!isFields(value)) return { id, fault: fault ?? 'its value is not a chat' };
  const header = { ...readHeader(value), id };
  const inline = inlineBubbles(value);
  return inline.length > 0
    ? { ...header, type: 'composer-inline', messages: readMessages(inline) }
    : { ...header, type: 'composer', messages: readMessages(storedBubbles(store, id, orderOf(value))) };
}

/** The fields that a chat shares with its entry in each generation's list of chats. */
export function readHeader(chat: Fields): ChatHeader {
  const id = textOf(chat.composerId);
  const workspace = fieldsOf(chat.workspaceIdentifier);
  const folder = pathOf(workspace.uri);
  return {
    id,
    title: textOf(chat.name),
    time: timeOf(chat.createdAt),
    folders: folder === undefined ? undefined : [folder],
    workspaceId: textOf(chat.workspaceId, workspace.id),
    isSubagent:
      chat.isSubagent === true ||
      chat.isSubagent === 1 ||
      textOf(fieldsOf(chat.subagentInfo).parentComposerId) !== undefined ||
      id?.startsWith('task-'),
  };
}

export function readInlineComposer(chat: Fields): RawChat {
  return { ...readHeader(chat), type: 'composer-inline', messages: readMessages(inlineBubbles(chat)) };
}

function orderOf(chat: Fields): string[] {
  return itemsOf(chat.fullConversationHeadersOnly).flatMap(
    (header) => textOf(fieldsOf(header).bubbleId) ?? [],
  );
}

function inlineBubbles(chat: Fields): readonly unknown[] {
  const [list, map, order] = [itemsOf(chat.conversation), fieldsOf(chat.conversationMap), orderOf(chat)];
  if (list.length > 0 && list.length >= order.length) return list;
  if (order.length === 0) return Object.values(map);
  return order.every((id) => id in map) ? order.map((id) => map[id]) : [];
}

/** Where a chat lists its bubbles, any others under its key were replaced by an edit or a retry. */
function* storedBubbles(store: Store, id: string, order: readonly string[]): Generator {
  const prefix = `bubbleId:${id}:`;
  const keys = order.length > 0 ? order.map((bubble) => prefix + bubble) : byTime(store, store.keys(prefix));
  for (const key of keys) yield parseStored(store.get(key)).value;
}

function byTime(store: Store, keys: readonly string[]): readonly string[] {
  const dated = keys.flatMap((key) => {
    const time = timeOf(fieldsOf(parseStored(store.get(key)).value).createdAt);
    return time === undefined ? [] : { key, time };
  });
  return dated.length < keys.length ? keys : dated.sort((a, b) => a.time - b.time).map(({ key }) => key);
}
