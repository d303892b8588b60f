import { isWithin } from '../repo-path';
import { type Message, type Messages, type Turn, UNREADABLE } from './chat';
import type { Pace } from './pace';

const MAX_PROMPT = 20_000;
const MAX_EXCERPT = 240;
const MAX_FILES = 40;

export type Scrub = (text: string) => string;

interface OpenTurn {
  readonly prompt: Message;
  time: number | undefined;
  first?: string;
  last?: string;
  size: number;
  readonly files: Set<string>;
}

/** Cuts a chat down as it is read, so that no more than a few of its messages are ever held. */
export class Condenser {
  constructor(
    private readonly scrub: Scrub,
    private readonly pace: Pace,
  ) {}

  /** Files in one of `folders` are named from there. */
  async turnsOf(
    messages: Messages,
    folders: readonly string[],
  ): Promise<{ turns: Turn[]; unreadable: number }> {
    const turns: Turn[] = [];
    let unreadable = 0;
    let open: OpenTurn | undefined;
    for (const message of messages) {
      await this.pace.pause();
      if (message === UNREADABLE) unreadable++;
      else if (message.role === 'assistant') addReply(open, message, folders);
      else if (message.text.trim() !== '') {
        if (open) turns.push(this.close(open));
        open = { prompt: message, time: message.time, size: 0, files: new Set() };
      }
    }
    if (open) turns.push(this.close(open));
    return { turns, unreadable };
  }

  /** One scrubbed line. */
  line(text: string, maxLength = MAX_EXCERPT): string {
    const clean = this.scrub(text)
      .trim()
      .slice(0, maxLength * 8)
      .replace(/\s+/g, ' ');
    return this.cut(clean, maxLength, '…');
  }

  private close({ prompt, time, first, last, size, files }: OpenTurn): Turn {
    const whole = this.scrub(prompt.text)
      .replace(/^\s*\n/, '')
      .trimEnd();
    return {
      prompt: this.cut(whole, MAX_PROMPT, `\n[${whole.length - MAX_PROMPT} more characters are left out]`),
      time,
      replyExcerpt: [first, last]
        .flatMap((text) => (text === undefined ? [] : this.line(text)))
        .join(' […] '),
      replySize: size,
      files: Array.from(files, (file) => this.line(file)),
    };
  }

  /** Takes scrubbed text: half a secret would no longer be recognised. The copy lets go of the whole that it was cut from. */
  private cut(clean: string, maxLength: number, mark: string): string {
    const kept = clean.length > maxLength ? this.scrub(clean.slice(0, maxLength)) + mark : clean;
    return Buffer.from(kept).toString();
  }
}

/** An agent's reply is many messages. The first says what it will do, and the last what it did. */
function addReply(turn: OpenTurn | undefined, reply: Message, folders: readonly string[]): void {
  if (!turn) return;
  const { text, time, files = [] } = reply;
  // Before prompts had a time, the first reply noted when it was asked for.
  if (turn.size === 0) turn.time ??= time;
  turn.size += text.trim().length + files.length;
  if (text.trim() !== '') turn[turn.first === undefined ? 'first' : 'last'] = text;
  for (const file of files) {
    const folder = folders.find((candidate) => isWithin(file.toLowerCase(), candidate.toLowerCase()));
    if (turn.files.size < MAX_FILES) turn.files.add(folder ? file.slice(folder.length + 1) || '.' : file);
  }
}
