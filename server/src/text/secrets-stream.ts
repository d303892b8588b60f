import { isAscii } from 'node:buffer';
import { StringDecoder } from 'node:string_decoder';
import { TextDecoder } from 'node:util';
import { MAX_SECRET_LENGTH } from './secret-patterns';
import { findSecrets, type Secret } from './secrets';
import { type Position, type Range, TextFile } from './text-file';

export interface PlacedSecret extends Secret {
  readonly range: Range;
}

/** The first secrets in a file of any size, of which only a piece is held at a time. Binary data has none. */
export async function scanForSecrets(chunks: AsyncIterable<Buffer>, most: number): Promise<PlacedSecret[]> {
  const window = new Window();
  const found: PlacedSecret[] = [];
  let decode: Decoder | undefined;
  for await (const chunk of chunks) {
    const isFirst = decode === undefined;
    decode ??= decoderFor(chunk);
    const text = isFirst ? decode(chunk).replace(/^\uFEFF/, '') : decode(chunk);
    if (isFirst && text.slice(0, SNIFFED).includes('\0')) return [];
    window.text += text;
    if (window.text.length < 4 * MAX_SECRET_LENGTH) continue;
    found.push(...window.take(window.text.length - MAX_SECRET_LENGTH, most));
    if (found.length >= most) return found.slice(0, most);
  }
  return [...found, ...window.take(window.text.length, most)].slice(0, most);
}

/** As much as git looks at to tell text from binary data. */
const SNIFFED = 8000;

type Decoder = (chunk: Buffer) => string;

/** PowerShell writes its logs in UTF-16. */
function decoderFor([first, second]: Buffer): Decoder {
  if ((first === 0xff && second === 0xfe) || (first === 0xfe && second === 0xff)) {
    const utf16 = new TextDecoder(first === 0xff ? 'utf-16le' : 'utf-16be');
    return (chunk) => utf16.decode(chunk, { stream: true });
  }
  const utf8 = new StringDecoder('utf8');
  // Most of a log is ASCII, which is copied many times faster than it is decoded.
  return (chunk) => (isAscii(chunk) ? utf8.end() + chunk.toString('latin1') : utf8.write(chunk));
}

/** The part of the text that is held, and where in the file it starts. */
class Window {
  text = '';
  private offset = 0;
  private origin: Position = { line: 0, character: 0 };
  /** Secrets that start before this offset have been given already. */
  private taken = 0;

  /** The secrets that start before `end`. The text before it is let go, but for what may announce the next. */
  take(end: number, most: number): PlacedSecret[] {
    const { offset } = this;
    const piece = new TextFile('', this.text);
    const secrets = findSecrets(this.text)
      .filter(({ span }) => offset + span.start >= this.taken && span.start < end)
      .slice(0, most)
      .map(({ kind, span }) => ({
        kind,
        span: { start: offset + span.start, end: offset + span.end },
        range: { start: this.inFile(piece.position(span.start)), end: this.inFile(piece.position(span.end)) },
      }));
    this.taken = Math.max(offset + end, secrets.at(-1)?.span.end ?? 0, this.taken);
    if (end < this.text.length) this.drop(piece, end - MAX_SECRET_LENGTH);
    return secrets;
  }

  private drop(piece: TextFile, length: number): void {
    this.origin = this.inFile(piece.position(length));
    this.offset += length;
    this.text = this.text.slice(length);
  }

  private inFile({ line, character }: Position): Position {
    return { line: this.origin.line + line, character: character + (line === 0 ? this.origin.character : 0) };
  }
}
