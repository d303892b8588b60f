import { renderTable } from '../../../text/edit-table';
import { escapeMarkdown } from '../../../text/markdown-syntax';
import { commitLine, openFigures, type ReportDocument, type Section, textOf } from '../document';

export function renderMarkdown(document: ReportDocument): string {
  return [
    `# ${escapeMarkdown(document.title)}`,
    escapeMarkdown(document.subtitle),
    ...document.notes.map((note) => `> ${escapeMarkdown(note)}`),
    ...document.sections.flatMap((section) => blocksOf(document, section)),
  ]
    .filter(Boolean)
    .join('\n\n');
}

function blocksOf(document: ReportDocument, section: Section): string[] {
  const { title, caption = '', columns, rows, whenEmpty = '' } = section;
  const texts = rows.map((row) => row.map((cell) => escapeMarkdown(textOf(cell))));
  const opened = rows.flatMap((row) =>
    openFigures(document, section, row).flatMap(({ column, commits }) => [
      `- ${escapeMarkdown(typeof row[0] === 'string' ? `${row[0]}, ${column.toLowerCase()}` : column)}`,
      ...commits.map((commit) => `  - ${escapeMarkdown(commitLine(commit))}`),
    ]),
  );
  return [
    `## ${escapeMarkdown(title)}`,
    escapeMarkdown(caption),
    rows.length > 0 ? renderTable(columns, texts) : escapeMarkdown(whenEmpty),
    opened.join('\n'),
  ];
}
