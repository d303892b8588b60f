/** Where a Markdown plan can be broken into passages: between blocks, and between the rows of a table. */
import type { Block, Markdown } from '../../text/markdown';
import { endsOpen } from '../../text/markdown-syntax';
import type { Division } from '../artifact-class';
import { problems } from '../reader';
import { declaresItem, impliesGroup } from './outline-entries';
import { likeliestIdColumn } from './table-entries';
import { declarations } from './work-entry';

export const planDivision: Division = {
  breaks: /\n(?:(?<=\n\r?\n)(?=\S)|(?=\|))/g,
  needsWhole: ({ facts }) =>
    facts.of(problems).length > 0 || facts.of(declarations).some(({ id }) => impliesGroup(id)),
  leadAfter({ markdown }) {
    const { text } = markdown.file;
    if (endsOpen(text.slice(markdown.bodyStart)) || text.lastIndexOf('<!--') > text.lastIndexOf('-->'))
      return undefined;
    const table = /\n\r?\n$/.test(text.slice(-3)) ? '' : openTable(markdown);
    return table === undefined ? undefined : openHeadings(markdown) + table;
  },
};

/** The items that later ones may stand under. */
function openHeadings({ headings }: Markdown): string {
  let open: Block[] = [];
  for (const heading of headings) open = [...open.filter(({ level }) => level < heading.level), heading];
  return open.filter(declaresItem).map(headingLine).join('');
}

/** A closing `#` protects one that ends the text, but takes the passage off the parser's short cut. */
function headingLine({ level, markdown }: Block): string {
  const text = markdown.split('\n', 1)[0] ?? '';
  return `${'#'.repeat(level)} ${text}${/#\s*$/.test(text) ? ' #' : ''}\n\n`;
}

/** The head of the table that the text ends in, with a row that settles which column holds the ids. */
function openTable({ file, blocks, tables }: Markdown): string | undefined {
  const [block, table] = [blocks.at(-1), tables.at(-1)];
  const lastLine = file.lineCount - 2;
  if (!table || block?.kind !== 'paragraph' || file.position(block.span.start).character > 0)
    return undefined;
  const { header, rows } = table;
  const headerLine = file.position(header.span.start).line;
  const isLast = headerLine + 1 + rows.length === lastLine && file.position(block.span.end).line === lastLine;
  if (!isLast || header.span.start < block.span.start || file.text[header.span.start] !== '|')
    return undefined;
  const column = likeliestIdColumn(table);
  if (column && !column.holdsIds) return undefined;
  const row = header.cells.map((_, index) => (index === column?.index ? 'M1E1' : ''));
  return `${file.slice(header.span)}\n${file.lineText(headerLine + 1)}\n| ${row.join(' | ')} |\n`;
}
