/** What every reader of a Cursor format gives, and what is kept of it. */

export type SourceType =
  | 'composer'
  | 'composer-inline'
  | 'chat-tabs'
  | 'cli-store'
  | 'agent-transcript'
  | 'json-export'
  | 'markdown-export'
  | 'prompt-history';

export interface Message {
  readonly role: 'user' | 'assistant';
  readonly text: string;
  /** Milliseconds since 1970. */
  readonly time?: number;
  readonly files?: readonly string[];
}

/** Stands for a message whose value is missing or malformed. */
export const UNREADABLE = 'unreadable';
export type Messages = Iterable<Message | typeof UNREADABLE>;

export interface ChatHeader {
  /** Cursor's own id. Exports have none. */
  readonly id?: string;
  readonly title?: string;
  readonly time?: number;
  /** The folders that Cursor had open. None where that is unknown. */
  readonly folders?: readonly string[];
  readonly workspaceId?: string;
  readonly isSubagent?: boolean;
}

export interface RawChat extends ChatHeader {
  readonly type: SourceType;
  readonly cursorVersion?: string;
  /** Read one at a time, and only for a chat that is wanted. */
  readonly messages: Messages;
}

/** A chat whose own value could not be read. */
export interface BrokenChat extends ChatHeader {
  readonly fault: string;
}

export type FoundChat = RawChat | BrokenChat;

/** A prompt and what came of it. */
export interface Turn {
  readonly prompt: string;
  readonly time?: number;
  readonly replyExcerpt: string;
  /** Grows with the whole reply, so that a later import can tell that there is more. */
  readonly replySize: number;
  readonly files: readonly string[];
}

/** Scrubbed and cut down, and so small enough to keep thousands of. */
export interface Chat {
  readonly id?: string;
  readonly title?: string;
  readonly time?: number;
  readonly folder?: string;
  readonly type: SourceType;
  readonly cursorVersion?: string;
  /** The file that it was read from, as people may see it. */
  readonly source: string;
  readonly turns: readonly Turn[];
}

export interface Skip {
  readonly source: string;
  readonly chat?: string;
  readonly reason: string;
}

/** Thrown for a whole file, with the reason for skipping it. */
export class UnusableSource extends Error {}

/** No value, line or export that is larger is loaded. This is what bounds memory. */
export const MAX_VALUE_BYTES = 32 * 1024 * 1024;
export const TOO_LARGE = 'it is over 32 MiB';
