import { type Encoding, UTF8 } from './encoding';

/** Offsets into a file's text, in UTF-16 code units. The end is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Counted from 0, as in LSP. */
export interface Position {
  readonly line: number;
  readonly character: number;
}

export interface Range {
  readonly start: Position;
  readonly end: Position;
}

/** A stretch of a file. `span` may be worked out on first use, so read it only to show or edit it. */
export interface Located {
  readonly file: TextFile;
  readonly span: Span;
}

/** One version of a file's text. */
export class TextFile {
  private knownLineStarts: number[] | undefined;

  constructor(
    readonly path: string,
    readonly text: string,
    readonly encoding: Encoding = UTF8,
  ) {}

  /** The line end that new lines should use. */
  get eol(): string {
    return /\r\n|\r|\n/.exec(this.text)?.[0] ?? '\n';
  }

  get lineCount(): number {
    return this.lineStarts.length;
  }

  withPath(path: string): TextFile {
    return new TextFile(path, this.text, this.encoding);
  }

  at(start: number, end: number): Located {
    return new Stretch(this, start, end);
  }

  /** Where to show something that concerns the file as a whole: its first line. */
  get top(): Located {
    const length = this.text.search(/[\r\n]/);
    return this.at(0, length < 0 ? this.text.length : length);
  }

  /** A line without its line end. */
  lineSpan(line: number): Span {
    const start = this.lineStart(line);
    let end = this.lineStart(line + 1);
    if (end > start && this.text[end - 1] === '\n') end--;
    if (end > start && this.text[end - 1] === '\r') end--;
    return { start, end };
  }

  /** The end of the text for a line past the last. */
  lineStart(line: number): number {
    return this.lineStarts[line] ?? this.text.length;
  }

  lineText(line: number): string {
    return this.slice(this.lineSpan(line));
  }

  slice(span: Span): string {
    return this.text.slice(span.start, span.end);
  }

  /** For text without a line end. */
  includes(word: string): boolean {
    return this.text.includes(word);
  }

  /** The line that holds an offset. */
  lineAt(offset: number): number {
    const { lineStarts } = this;
    let low = 0;
    for (let high = lineStarts.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if ((lineStarts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  position(offset: number): Position {
    const line = this.lineAt(offset);
    return { line, character: Math.max(0, Math.min(offset, this.text.length)) - this.lineStart(line) };
  }

  range(span: Span): Range {
    return { start: this.position(span.start), end: this.position(span.end) };
  }

  offset(position: Position): number {
    const { start, end } = this.lineSpan(position.line);
    return Math.min(start + position.character, end);
  }

  private get lineStarts(): number[] {
    return (this.knownLineStarts ??= findLineStarts(this.text));
  }
}

/** One object and not two, as the index holds several for each file and each row of the plan. */
class Stretch implements Located {
  constructor(
    readonly file: TextFile,
    private readonly start: number,
    private readonly end: number,
  ) {}

  get span(): Span {
    return { start: this.start, end: this.end };
  }
}

function findLineStarts(text: string): number[] {
  const starts = [0];
  const withFeeds = text.includes('\r') ? text.replace(/\r(?!\n)/g, '\n') : text;
  for (let end = withFeeds.indexOf('\n'); end >= 0; end = withFeeds.indexOf('\n', end + 1))
    starts.push(end + 1);
  return starts;
}

/** The line number that people see, counted from 1. */
export function lineOf({ file, span }: Located): number {
  return file.position(span.start).line + 1;
}

export function contains(span: Span, offset: number): boolean {
  return span.start <= offset && offset < span.end;
}
