import { excerpt } from '../../../text/wording';
import { inColumns } from '../../overview/columns';
import type { Style } from '../../style';
import { commitLine, isNumeric, openFigures, type ReportDocument, type Section, textOf } from '../document';

const LONGEST_LINE = 160;

export function renderText(document: ReportDocument, style: Style): string {
  const head = [
    `${style.bold(document.title)} · ${excerpt(document.subtitle, LONGEST_LINE)}`,
    ...document.notes.map((note) => style.yellow(note)),
  ];
  const blocks = document.sections.map((section) => [
    style.bold(section.title),
    ...(section.caption ? [style.dim(section.caption)] : []),
    ...bodyOf(document, section, style).map((line) => `  ${line}`),
  ]);
  return [head, ...blocks].map((lines) => lines.join('\n')).join('\n\n');
}

function bodyOf(document: ReportDocument, section: Section, style: Style): string[] {
  if (section.rows.length === 0) return [section.whenEmpty ?? ''];
  const texts = section.rows.map((row) => row.map((cell) => excerpt(textOf(cell), LONGEST_LINE)));
  const widths = section.columns.map((name, index) => (isNumeric(section, index) ? name.length : 0));
  const [header = '', ...lines] = inColumns([
    section.columns,
    ...texts.map((row) => row.map((text, index) => text.padStart(widths[index] ?? 0))),
  ]);
  const opened = (index: number): string[] =>
    openFigures(document, section, section.rows[index] ?? []).flatMap(({ column, commits }) => [
      style.dim(`  ${column}:`),
      ...commits.map((commit) => style.dim(`    ${excerpt(commitLine(commit), LONGEST_LINE)}`)),
    ]);
  return [style.dim(header), ...lines.flatMap((line, index) => [line, ...opened(index)])];
}
