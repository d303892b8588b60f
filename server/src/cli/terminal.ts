import { createColors } from 'picocolors';
import { messageOf, systemCode } from '../host/errors';
import { Output } from '../host/output';
import { PLAIN, type Style } from '../operations/style';
import { printable } from '../text/display';
import { excerpt } from '../text/wording';
import { EXIT } from './failure';

const ERASE_LINE = '\r\x1b[K';

/** Standard output and error. Nothing passes through here that could make a terminal do more than show it. */
export class Terminal {
  private isShowingProgress = false;
  private readonly stdout = new Output('stdout', (error) => this.fail(error, 'stdout'));
  private readonly stderr = new Output('stderr', (error) => this.fail(error, 'stderr'));

  constructor(private readonly environment: NodeJS.ProcessEnv) {}

  /** For a server, whose library writes to the streams itself. */
  openStreams(): void {
    this.stdout.open();
    this.stderr.open();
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
    return this[stream].send(chunk);
  }

  async flushed(): Promise<void> {
    await Promise.all([this.stdout.flushed(), this.stderr.flushed()]);
  }

  progress(message: string): void {
    if (!this.isInteractive(this.stderr)) return;
    this.stderr.write(ERASE_LINE + printable(excerpt(message, Math.max(20, this.stderr.columns - 1))));
    this.isShowingProgress = true;
  }

  /** Our colours cannot be told from escape codes in a file's text, so text that holds any is shown plain. */
  private render(stream: Output, describe: (style: Style) => string): string {
    const plain = describe(PLAIN);
    const safe = printable(plain);
    const hasColours = this.isInteractive(stream) && !this.environment.NO_COLOR;
    return hasColours && safe === plain ? describe(createColors(true)) : safe;
  }

  private isInteractive(stream: Output): boolean {
    return stream.isTerminal && this.environment.TERM !== 'dumb';
  }

  private write(stream: Output, text: string): void {
    if (this.isShowingProgress) this.stderr.write(ERASE_LINE);
    this.isShowingProgress = false;
    if (text !== '') stream.write(text.endsWith('\n') ? text : `${text}\n`);
  }

  private fail(error: unknown, stream: 'stdout' | 'stderr'): void {
    // A reader such as `head` may leave early, which changes nothing about the result.
    if (systemCode(error) === 'EPIPE') return;
    if (stream === 'stdout')
      this.stderr.write(`error: Could not write the output: ${systemCode(error) ?? messageOf(error)}.\n`);
    process.exit(EXIT.failed);
  }
}
