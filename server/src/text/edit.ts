import type { Span, TextFile } from './text-file';

export interface Edit {
  readonly span: Span;
  readonly text: string;
}

export function insertAt(offset: number, text: string): Edit {
  return { span: { start: offset, end: offset }, text };
}

/** Applies edits that were all made against `text` and do not overlap. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = '';
  let copied = 0;
  for (const edit of edits.toSorted((a, b) => a.span.start - b.span.start)) {
    if (edit.span.start < copied) throw new Error('Edits overlap.');
    result += text.slice(copied, edit.span.start) + edit.text;
    copied = edit.span.end;
  }
  return result + text.slice(copied);
}

export function withLineEnds(text: string, eol: string): string {
  return text.replace(/\r\n|\r|\n/g, eol);
}

/** The same edits, with the line ends of the file that they go into. */
export function inLineEndsOf({ eol }: TextFile, edits: readonly Edit[]): Edit[] {
  return edits.map(({ span, text }) => ({ span, text: withLineEnds(text, eol) }));
}
