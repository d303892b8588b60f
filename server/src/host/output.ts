import fs from 'node:fs';
import { attempt, systemCode } from './errors';

const DESCRIPTORS = { stdout: 1, stderr: 2 } as const;
const NOTHING = Buffer.alloc(0);
/** Any pipe holds this much. Waiting for room in a direct write would keep Ctrl+C from being heard. */
const MAX_DIRECT_BYTES = 4096;

/**
 * Standard output or error. A short answer goes into a file or a pipe directly, as loading Node's streams would take a tenth of
 * the time that a commit waits for its check.
 */
export class Output {
  private readonly isPlain: boolean;
  private opened: NodeJS.WriteStream | undefined;
  /** Once the stream has been written to, it must carry all that follows. */
  private isStreaming = false;
  private bytesWritten = 0;

  constructor(
    private readonly name: keyof typeof DESCRIPTORS,
    private readonly onError: (error: unknown) => void,
  ) {
    const stats = attempt(() => fs.fstatSync(DESCRIPTORS[name]));
    this.isPlain = stats !== undefined && (stats.isFile() || stats.isFIFO() || stats.isSocket());
  }

  get isTerminal(): boolean {
    return !this.isPlain && this.open().isTTY;
  }

  get columns(): number {
    return this.open().columns;
  }

  /** Node's own stream, whose failures are handled from now on. */
  open(): NodeJS.WriteStream {
    return (this.opened ??= process[this.name].on('error', this.onError));
  }

  write(text: string): void {
    const bytes = Buffer.from(text);
    this.bytesWritten += bytes.length;
    const isDirect = this.isPlain && !this.isStreaming && this.bytesWritten <= MAX_DIRECT_BYTES;
    const rest = isDirect ? this.writeDirectly(bytes) : bytes;
    if (rest.length > 0) void this.send(rest);
  }

  /** Ends when the reader has taken the chunk. */
  send(chunk: Buffer): Promise<void> {
    this.isStreaming = true;
    return new Promise((resolve) => this.open().write(chunk, () => resolve()));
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
}
