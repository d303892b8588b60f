import type { SourceType } from '../../host/cursor/chat';

interface Description {
  /** Where two sources have one chat, the one that keeps more of it has the higher rank. */
  readonly rank: number;
  /** What is read, for SCHEMA-NOTES.md. */
  readonly fields: string;
}

export const SOURCE_TYPES: Readonly<Record<SourceType, Description>> = {
  composer: {
    rank: 4,
    fields:
      'Table `cursorDiskKV`: `composerData:<chat>` (`name`, `createdAt`, the order in `fullConversationHeadersOnly`) and `bubbleId:<chat>:<bubble>` (`type`, `text`, `createdAt`, `toolFormerData`). Cursor of 2025 or later',
  },
  'composer-inline': {
    rank: 4,
    fields:
      '`composerData:<chat>` with its bubbles in `conversation` or `conversationMap`. About Cursor 0.44',
  },
  'chat-tabs': {
    rank: 4,
    fields:
      'Table `ItemTable`: `workbench.panel.aichat.view.aichat.chatdata` (`tabs`, `bubbles`). Cursor of 2024. The only time is that of the last prompt',
  },
  'cli-store': { rank: 4, fields: "Tables `meta` and `blobs` of the command-line agent's `store.db`" },
  'agent-transcript': {
    rank: 3,
    fields: '`role` and `message.content`. A time only where a prompt states one',
  },
  'json-export': { rank: 2, fields: '`messages` with `role` and `content`' },
  'markdown-export': { rank: 1, fields: 'Turns headed `**User**` and `**Cursor**`. No ids and no times' },
  'prompt-history': {
    rank: 0,
    fields: 'Table `ItemTable`: `aiService.prompts` and `aiService.generations`. No replies and no threads',
  },
};
