/** The chat panel of 2024: all of a workspace's tabs in one value. */
import type { FoundChat } from '../chat';
import { readMessages } from './message';
import { fieldsOf, isFields, itemsOf, textOf, timeOf } from './values';

export const TABS_KEY = 'workbench.panel.aichat.view.aichat.chatdata';

export function readChatTabs(chatData: unknown): FoundChat[] {
  return itemsOf(fieldsOf(chatData).tabs).map((tab) =>
    isFields(tab)
      ? {
          type: 'chat-tabs',
          id: textOf(tab.tabId),
          title: textOf(tab.chatTitle),
          time: timeOf(tab.lastSendTime),
          messages: readMessages(itemsOf(tab.bubbles)),
        }
      : { fault: 'its tab is not a chat' },
  );
}
