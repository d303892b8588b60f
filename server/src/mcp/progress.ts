import { StringDecoder } from 'node:string_decoder';
import { stripVTControlCharacters } from 'node:util';
import { excerpt } from '../text/wording';

const PAUSE_MS = 200;
/** A client may give up on a call that stays silent. */
const HEARTBEAT_MS = 5000;
const TAIL_LENGTH = 3000;

/** Tells the client how one call is going, and keeps the end of what its program printed. */
export class Progress {
  private readonly decoders = { stdout: new StringDecoder(), stderr: new StringDecoder() };
  private readonly heartbeat = setInterval(() => this.report(this.message), HEARTBEAT_MS);
  private message = 'Working…';
  private printed = '';
  private step = 0;
  private sentAt = -Infinity;

  constructor(private readonly send: (step: number, message: string) => void) {}

  get tail(): string {
    return stripVTControlCharacters(this.printed).trim();
  }

  report(message: string): void {
    if (message !== '') this.message = excerpt(message, 200);
    if (performance.now() - this.sentAt < PAUSE_MS) return;
    this.sentAt = performance.now();
    this.send(++this.step, this.message);
  }

  output(chunk: Buffer, stream: 'stdout' | 'stderr'): void {
    this.printed = (this.printed + this.decoders[stream].write(chunk)).slice(-TAIL_LENGTH);
    this.report(this.tail.split('\n').at(-1) ?? '');
  }

  end(): void {
    clearInterval(this.heartbeat);
  }
}
