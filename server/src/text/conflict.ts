import { Markdown } from './markdown';
import { ignoreProblems } from './problem';
import type { Located, TextFile } from './text-file';

const MARKER = /^(?:(?:<{7}|>{7}|\|{7})(?: |$)|={7}$)/;

export interface Conflict {
  /** Its first marker. */
  readonly at: Located;
  /** The lines of its markers, in order. */
  readonly markers: number[];
}

export function isMarker(line: string): boolean {
  return MARKER.test(line);
}

/** What git left of a merge, half-resolved conflicts included. Markers in a Markdown code block are examples. */
export function findConflicts(file: TextFile): Conflict[] {
  if (!file.text.includes('<<<<<<<') && !file.text.includes('>>>>>>>')) return [];
  const markdown = /\.mdc?$/i.test(file.path) ? new Markdown(file, ignoreProblems) : undefined;
  const conflicts: Conflict[] = [];
  let open: Conflict | undefined;
  for (let line = 0; line < file.lineCount; line++) {
    const text = file.lineText(line);
    if (!isMarker(text)) continue;
    const span = file.lineSpan(line);
    const isExample = markdown !== undefined && span.start >= markdown.bodyStart && !markdown.isProse(line);
    // Alone, a line of equals signs underlines a heading.
    if (!open && !isExample && /^[<>]/.test(text))
      conflicts.push((open = { at: { file, span }, markers: [] }));
    open?.markers.push(line);
    if (text.startsWith('>')) open = undefined;
  }
  return conflicts;
}
