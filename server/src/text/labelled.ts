import type { Markdown } from './markdown';
import { plainText } from './markdown-syntax';
import { type Cell, normalizeLabel } from './table';

const LABEL = /^[ \t>]*(?:[-*+] +)?[*_]{0,2}(\p{L}[\p{L} _-]{0,40})[*_]{0,2}:[*_]{0,2}[ \t]*/u;

/**
 * What stands after each label, by the label in lower case: `**Phase:** build`, `- Status: accepted`, or the
 * two cells of a table's row. The first use of a label counts. Only what lies in `span` is read.
 */
export function labelledValues(
  markdown: Markdown,
  { start, end } = { start: markdown.bodyStart, end: markdown.file.text.length },
): Map<string, Cell> {
  const { file } = markdown;
  const values = new Map<string, Cell>();
  const keep = (label: string, value: Cell): void => {
    const key = normalizeLabel(label);
    if (!values.has(key)) values.set(key, value);
  };
  // Few lines have a colon, so the others are never looked at.
  const colonFrom = (line: number): number => file.text.indexOf(':', file.lineStart(line));
  for (let line = file.lineAt(start), colon; (colon = colonFrom(line)) >= 0; line++) {
    line = file.lineAt(colon);
    const lineStart = file.lineStart(line);
    if (lineStart >= end) break;
    const text = file.lineText(line).trimEnd();
    const match = LABEL.exec(text);
    if (!match?.[1] || !markdown.isProse(line)) continue;
    const span = { start: lineStart + match[0].length, end: lineStart + text.length };
    keep(match[1], { file, span, text: plainText(file.slice(span)) });
  }
  for (const { header, rows } of markdown.tables) {
    if (header.cells.length !== 2 || header.span.start < start || header.span.start >= end) continue;
    for (const { cells } of [...rows, header]) if (cells[0] && cells[1]) keep(cells[0].text, cells[1]);
  }
  return values;
}

/** The first paragraph or list item under a heading with one of these names. */
export function openingOf(markdown: Markdown, ...names: readonly string[]): Cell | undefined {
  const section = markdown.section(...names);
  const block = section && markdown.blocksIn(section).find(({ kind }) => kind !== 'heading');
  return block && { file: block.file, span: block.span, text: plainText(block.markdown) };
}
