/** Typing in a large file, without a copy of all its text for each key. */
import { applyEdits, type Edit } from './edit';
import { type Located, type Span, TextFile } from './text-file';

/** Copying so many characters takes no time to speak of. */
const CHEAP_TO_COPY = 64 * 1024;

/** Whole lines of `base`, and what stands in their place. */
interface Splice {
  readonly base: TextFile;
  readonly replaced: Span;
  readonly lines: TextFile;
}

export function afterEdit(file: TextFile, edit: Edit, cheapToCopy = CHEAP_TO_COPY): TextFile {
  const { path, text } = file;
  if (text.length <= cheapToCopy) return new TextFile(path, applyEdits(text, [edit]));
  // From the line before, as an edit may join or part the two halves of a CRLF.
  const touched = {
    start: file.lineStart(Math.max(0, file.lineAt(edit.span.start) - 1)),
    end: file.lineStart(file.lineAt(edit.span.end) + 1),
  };
  const { base, span } =
    file instanceof EditedFile ? file.baseFor(touched, cheapToCopy) : { base: file, span: touched };
  const head = file.slice({ start: span.start, end: edit.span.start });
  const tail = file.slice({ start: edit.span.end, end: span.end });
  const lines = new TextFile(path, head + edit.text + tail);
  const replaced = { start: span.start, end: span.end + base.text.length - text.length };
  const joined = applyEdits(base.text, [{ span: replaced, text: lines.text }]);
  return new EditedFile(path, joined, { base, replaced, lines });
}

/**
 * V8 copies joined strings into one only when a character of the result is read. So all that follows an edit is
 * answered from the parts, and `text` stays right for whoever needs it whole.
 */
class EditedFile extends TextFile {
  private readonly firstLine: number;
  private readonly addedLines: number;
  private readonly addedLength: number;
  /** Where the splice's lines stand in this file. */
  private readonly typed: Span;

  constructor(
    path: string,
    text: string,
    private readonly splice: Splice,
  ) {
    super(path, text);
    const { base, replaced, lines } = splice;
    this.firstLine = base.lineAt(replaced.start);
    this.addedLines = this.firstLine + lines.lineCount - 1 - base.lineAt(replaced.end);
    this.addedLength = text.length - base.text.length;
    this.typed = { start: replaced.start, end: replaced.start + lines.text.length };
  }

  /** An edit near the earlier ones shares their splice. One far away starts from a whole copy. */
  baseFor(touched: Span, longest: number): { base: TextFile; span: Span } {
    const { start, end } = this.typed;
    const both = { start: Math.min(start, touched.start), end: Math.max(end, touched.end) };
    return both.end - both.start <= longest
      ? { base: this.splice.base, span: both }
      : { base: new TextFile(this.path, this.text), span: touched };
  }

  override withPath(path: string): TextFile {
    return new EditedFile(path, this.text, this.splice);
  }

  override get lineCount(): number {
    return this.splice.base.lineCount + this.addedLines;
  }

  override get top(): Located {
    return this.at(0, this.lineSpan(0).end);
  }

  override lineSpan(line: number): Span {
    const [start, next] = [this.lineStart(line), this.lineStart(line + 1)];
    const last = this.slice({ start: Math.max(start, next - 2), end: next });
    return { start, end: next - (/\r\n$|[\r\n]$/.exec(last)?.[0].length ?? 0) };
  }

  override lineStart(line: number): number {
    const { base, lines } = this.splice;
    if (line < 0) return this.text.length;
    if (line < this.firstLine) return base.lineStart(line);
    if (line < this.firstLine + lines.lineCount)
      return this.typed.start + lines.lineStart(line - this.firstLine);
    return base.lineStart(line - this.addedLines) + this.addedLength;
  }

  override lineAt(offset: number): number {
    const { base, lines } = this.splice;
    if (offset < this.typed.start) return base.lineAt(offset);
    if (offset <= this.typed.end) return this.firstLine + lines.lineAt(offset - this.typed.start);
    return base.lineAt(offset - this.addedLength) + this.addedLines;
  }

  override slice({ start, end }: Span): string {
    const { base, lines } = this.splice;
    const { typed, addedLength } = this;
    return (
      base.text.slice(start, Math.min(end, typed.start)) +
      lines.text.slice(Math.max(0, start - typed.start), Math.max(0, end - typed.start)) +
      base.text.slice(Math.max(start, typed.end) - addedLength, Math.max(end, typed.end) - addedLength)
    );
  }

  override includes(word: string): boolean {
    const { base, replaced, lines } = this.splice;
    const parts = [base.text.slice(0, replaced.start), lines.text, base.text.slice(replaced.end)];
    return parts.some((part) => part.includes(word));
  }
}
