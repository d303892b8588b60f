import { createColors } from 'picocolors';
import { messageOf, systemCode } from '../host/errors';
import { PLAIN, type Style } from '../operations/style';
import { printable } from '../text/display';
import { excerpt } from '../text/wording';
import { EXIT } from './failure';

const NOTHING = Buffer.alloc(0);
const ERASE_LINE = '\r\x1b[K';

/** Standard output and error. Nothing passes through here that could make a terminal do more than show it. */
export class Terminal {
  private isShowingProgress = false;
  private readonly used = new Set<NodeJS.WriteStream>();

  constructor(
    private readonly stdout: NodeJS.WriteStream,
    private readonly stderr: NodeJS.WriteStream,
    private readonly environment: NodeJS.ProcessEnv,
  ) {
    for (const stream of [stdout, stderr]) {
      stream.on('error', (error) => {
        // A reader such as `head` may leave early, which changes nothing about the result.
        if (systemCode(error) === 'EPIPE') return;
        if (stream === stdout)
          stderr.write(`error: Could not write the output: ${systemCode(error) ?? messageOf(error)}.\n`);
        process.exit(EXIT.failed);
      });
    }
  }

  print(describe: (style: Style) => string): void {
    this.write(this.stdout, this.render(this.stdout, describe));
  }

  printError(describe: (style: Style) => string): void {
    this.write(this.stderr, this.render(this.stderr, describe));
  }

  printJson(value: object): void {
    // JSON.stringify escapes only the control characters below the space.
    const json = JSON.stringify(value, undefined, 2).replace(
      /[\x7f-\x9f]/g,
      (character) => `\\u00${character.charCodeAt(0).toString(16)}`,
    );
    this.write(this.stdout, json);
  }

  /** The one exception: what a program that the user ran prints, as if they had run it themselves. */
  relay(chunk: Buffer, stream: 'stdout' | 'stderr'): Promise<void> {
    this.used.add(this[stream]);
    return send(this[stream], chunk);
  }

  /** A slow pipe may take long to take all of the output. An unused stream is left alone, as it may refuse even nothing. */
  async flushed(): Promise<void> {
    await Promise.all(Array.from(this.used, (stream) => send(stream, NOTHING)));
  }

  progress(message: string): void {
    if (!this.isInteractive(this.stderr)) return;
    this.stderr.write(ERASE_LINE + printable(excerpt(message, Math.max(20, this.stderr.columns - 1))));
    this.isShowingProgress = true;
  }

  /** Our colours cannot be told from escape codes in a file's text, so text that holds any is shown plain. */
  private render(stream: NodeJS.WriteStream, describe: (style: Style) => string): string {
    const plain = describe(PLAIN);
    const safe = printable(plain);
    const hasColours = this.isInteractive(stream) && !this.environment.NO_COLOR;
    return hasColours && safe === plain ? describe(createColors(true)) : safe;
  }

  private isInteractive(stream: NodeJS.WriteStream): boolean {
    return stream.isTTY && this.environment.TERM !== 'dumb';
  }

  private write(stream: NodeJS.WriteStream, text: string): void {
    if (this.isShowingProgress) this.stderr.write(ERASE_LINE);
    this.isShowingProgress = false;
    if (text === '') return;
    this.used.add(stream);
    stream.write(text.endsWith('\n') ? text : `${text}\n`);
  }
}

function send(stream: NodeJS.WriteStream, chunk: Buffer): Promise<void> {
  return new Promise((resolve) => stream.write(chunk, () => resolve()));
}
