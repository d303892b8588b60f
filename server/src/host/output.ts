import fs from 'node:fs';
import { attempt, systemCode } from './errors';

const DESCRIPTORS = { stdout: 1, stderr: 2 } as const;
const NOTHING = Buffer.alloc(0);

/**
 * Standard output or error. A file or a pipe is written to directly, as loading Node's streams would take a tenth of
 * the time that a commit waits for its check.
 */
export class Output {
  private readonly isPlain: boolean;
  private opened: NodeJS.WriteStream | undefined;
  /** Once the stream has been written to, it must carry all that follows. */
  private isStreaming = false;

  constructor(
    private readonly name: keyof typeof DESCRIPTORS,
    private readonly onError: (error: unknown) => void,
  ) {
    const stats = attempt(() => fs.fstatSync(DESCRIPTORS[name]));
    this.isPlain = stats !== undefined && (stats.isFile() || stats.isFIFO() || stats.isSocket());
  }

  get isTerminal(): boolean {
    return !this.isPlain && this.stream.isTTY;
  }

  get columns(): number {
    return this.stream.columns;
  }

  write(text: string): void {
    const bytes = Buffer.from(text);
    const rest = this.isPlain && !this.isStreaming ? this.writeDirectly(bytes) : bytes;
    if (rest.length > 0) void this.send(rest);
  }

  /** Ends when the reader has taken the chunk. */
  send(chunk: Buffer): Promise<void> {
    this.isStreaming = true;
    return new Promise((resolve) => this.stream.write(chunk, () => resolve()));
  }

  /** A slow pipe may take long to take all of the output. An unused stream is left alone, as it may refuse even nothing. */
  async flushed(): Promise<void> {
    if (this.isStreaming) await this.send(NOTHING);
  }

  /** Gives what a full pipe that does not block has no room for. */
  private writeDirectly(bytes: Buffer): Buffer {
    let written = 0;
    try {
      while (written < bytes.length) written += fs.writeSync(DESCRIPTORS[this.name], bytes, written);
    } catch (error) {
      if (systemCode(error) === 'EAGAIN') return bytes.subarray(written);
      this.onError(error);
    }
    return NOTHING;
  }

  private get stream(): NodeJS.WriteStream {
    return (this.opened ??= process[this.name].on('error', this.onError));
  }
}
