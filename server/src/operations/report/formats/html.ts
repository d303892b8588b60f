import {
  type Cell,
  commitsBehind,
  isNumeric,
  type ReportDocument,
  type Section,
  shortHash,
  textOf,
} from '../document';

const STYLE = `
:root { color-scheme: light dark; font: 15px/1.5 system-ui, sans-serif; }
body { max-width: 72rem; margin: 2rem auto; padding: 0 1rem; }
h1 { margin-bottom: 0; }
h2 { margin: 2rem 0 0.25rem; font-size: 1.15rem; }
p { margin: 0.25rem 0; }
.quiet { opacity: 0.75; }
.note { border-left: 4px solid #c98a00; padding-left: 0.75rem; }
table { border-collapse: collapse; }
th, td { padding: 0.3rem 1.25rem 0.3rem 0; border-bottom: 1px solid #8885; text-align: left; vertical-align: top; }
.number { text-align: right; font-variant-numeric: tabular-nums; }
summary { cursor: pointer; color: LinkText; white-space: nowrap; }
ul { margin: 0.25rem 0; padding: 0; max-height: 20rem; overflow: auto; list-style: none; text-align: left; font-size: 0.9em; }`;

/** One file that loads nothing and runs nothing. */
export function renderHtml(document: ReportDocument): string {
  return [
    '<!doctype html>',
    '<html lang="en">',
    '<head>',
    '<meta charset="utf-8">',
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${escapeHtml(document.title)}</title>`,
    `<style>${STYLE}\n</style>`,
    '</head>',
    '<body>',
    `<h1>${escapeHtml(document.title)}</h1>`,
    paragraph(document.subtitle, 'quiet'),
    ...document.notes.map((note) => paragraph(note, 'note')),
    ...document.sections.flatMap((section) => linesOf(document, section)),
    '</body>',
    '</html>',
  ].join('\n');
}

function linesOf(document: ReportDocument, section: Section): string[] {
  const { title, caption, columns, rows, whenEmpty = '' } = section;
  const heading = [`<h2>${escapeHtml(title)}</h2>`, ...(caption ? [paragraph(caption, 'quiet')] : [])];
  if (rows.length === 0) return [...heading, paragraph(whenEmpty, 'quiet')];
  const classes = columns.map((_, index) => (isNumeric(section, index) ? ' class="number"' : ''));
  const rowOf = (tag: 'th' | 'td', cells: readonly Cell[]): string =>
    `<tr>${cells.map((cell, index) => `<${tag}${classes[index] ?? ''}>${contentOf(document, cell)}</${tag}>`).join('')}</tr>`;
  return [
    ...heading,
    `<table><thead>${rowOf('th', columns)}</thead><tbody>`,
    ...rows.map((row) => rowOf('td', row)),
    '</tbody></table>',
  ];
}

function contentOf(document: ReportDocument, cell: Cell): string {
  const text = escapeHtml(textOf(cell));
  const items = commitsBehind(document, cell).map(
    ({ hash, day, contributor, subject }) =>
      `<li><code title="${hash}">${shortHash(hash)}</code> ${escapeHtml(`${day} ${contributor}: ${subject}`)}</li>`,
  );
  return items.length > 0 ? `<details><summary>${text}</summary><ul>${items.join('')}</ul></details>` : text;
}

function paragraph(text: string, className: string): string {
  return `<p class="${className}">${escapeHtml(text)}</p>`;
}

function escapeHtml(text: string): string {
  const names: Readonly<Record<string, string>> = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot' };
  return text.replace(/[&<>"]/g, (character) => `&${names[character] ?? ''};`);
}
