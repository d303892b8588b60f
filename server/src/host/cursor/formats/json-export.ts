/** Cursor has no JSON export of its own. These are its stored values, or the `messages` that export tools write. */
import type { FoundChat } from '../chat';
import { readChatTabs } from './chat-tabs';
import { readInlineComposer } from './composer';
import { readMessages } from './message';
import { type Fields, fieldsOf, isFields, itemsOf, pathOf, textOf, timeOf } from './values';

const LISTS = ['chats', 'sessions', 'conversations', 'threads', 'composers', 'allComposers'];

export function readJsonExport(value: unknown): FoundChat[] {
  const fields = fieldsOf(value);
  const list = Array.isArray(value) ? itemsOf(value) : LISTS.flatMap((key) => itemsOf(fields[key]));
  if (list.some((item) => 'role' in fieldsOf(item))) return readChats({ messages: list });
  if (list.length === 0) return readChats(fields);
  const chats = list.map((item) => (isFields(item) ? readChats(item) : []));
  if (chats.every((found) => found.length === 0)) return [];
  return chats.flatMap((found) => (found.length > 0 ? found : [{ fault: 'an entry is not a chat' }]));
}

function readChats(chat: Fields): FoundChat[] {
  if ('tabs' in chat) return readChatTabs(chat);
  if ('conversation' in chat || 'conversationMap' in chat) return [readInlineComposer(chat)];
  const messages = chat.messages ?? chat.bubbles;
  if (!Array.isArray(messages)) return [];
  const about = { ...fieldsOf(chat.session), ...chat };
  const folder = pathOf(about.workspacePath ?? about.workspace_path ?? fieldsOf(about.project).rootPath);
  return [
    {
      type: 'json-export',
      id: textOf(about.composerId, about.tabId, about.id, about.sessionId, about.session_id),
      title: textOf(about.title, about.name, about.chatTitle),
      time: timeOf(about.createdAt, about.created_at, about.timestamp),
      folders: folder === undefined ? undefined : [folder],
      messages: readMessages(messages),
    },
  ];
}
