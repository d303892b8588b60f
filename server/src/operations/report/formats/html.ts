import {
  type Cell,
  commitsBehind,
  isNumeric,
  type ReportDocument,
  type Section,
  shortHash,
  textOf,
} from '../document';

/** An open figure's commits lie over the page, so that no column moves. */
const STYLE = `
:root { color-scheme: light dark; font: 15px/1.5 system-ui, sans-serif; --line: #8885; --tint: #8881; }
body { position: relative; max-width: 68rem; margin: 2rem auto 6rem; padding: 0 1rem; }
h1 { margin-bottom: 0; }
h2 { margin: 2.25rem 0 0.25rem; font-size: 1.15rem; }
p { margin: 0.25rem 0; }
.quiet { opacity: 0.75; }
.note { margin-top: 1rem; border-left: 4px solid #c98a00; padding: 0.5rem 0.75rem; background: var(--tint); }
.scrolls { overflow-x: auto; }
table { width: 100%; border-collapse: collapse; }
th, td { padding: 0.35rem 0.6rem; border-bottom: 1px solid var(--line); text-align: left; vertical-align: top; }
th { font-size: 0.85em; background: var(--tint); }
tbody tr:hover { background: var(--tint); }
th, .word, .number { white-space: nowrap; }
.number { width: 1%; text-align: right; font-variant-numeric: tabular-nums; }
dl { display: flex; flex-wrap: wrap; gap: 0.75rem; margin: 0.5rem 0; }
dl > div { flex: 1 1 9rem; padding: 0.6rem 1rem; border: 1px solid var(--line); border-radius: 6px; }
dd { margin: 0; font-size: 1.75rem; font-weight: 600; }
summary { cursor: pointer; color: LinkText; list-style: none; text-decoration: underline dotted; text-underline-offset: 0.2em; }
details[open] > summary { text-decoration-style: solid; }
details > ul { position: absolute; z-index: 1; left: 1rem; right: 1rem; max-height: 20rem; overflow: auto; margin: 0.4rem 0; padding: 0.5rem 0.75rem;
  border: 1px solid var(--line); border-radius: 6px; background: Canvas; box-shadow: 0 4px 16px #0004;
  list-style: none; text-align: left; white-space: normal; overflow-wrap: anywhere; font-size: 0.9rem; font-weight: 400; }
li { padding: 0.15rem 0; }
@media print { details > ul { position: static; max-height: none; box-shadow: none; } tr { break-inside: avoid; } }`;

/** Ids, days and statuses, which a browser would break at a hyphen. */
const SHORT_WORD = /^\S{0,24}$/;

/** One file that loads nothing and runs nothing. */
export function renderHtml(document: ReportDocument): string {
  return [
    '<!doctype html>',
    '<html lang="en">',
    '<head>',
    '<meta charset="utf-8">',
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${escapeHtml(`${document.title} · ${document.subtitle}`)}</title>`,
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
  if (section.isSummary) return [...heading, '<dl>', ...cardsOf(document, section), '</dl>'];
  const classes = columns.map((_, index) => classOf(section, index));
  const rowOf = (tag: 'th' | 'td', cells: readonly Cell[]): string =>
    `<tr>${cells.map((cell, index) => `<${tag}${classes[index] ?? ''}>${contentOf(document, cell)}</${tag}>`).join('')}</tr>`;
  return [
    ...heading,
    `<div class="scrolls"><table><thead>${rowOf('th', columns)}</thead><tbody>`,
    ...rows.map((row) => rowOf('td', row)),
    '</tbody></table></div>',
  ];
}

function cardsOf(document: ReportDocument, { columns, rows: [cells = []] }: Section): string[] {
  return columns.map(
    (name, index) => `<div><dt>${escapeHtml(name)}</dt><dd>${contentOf(document, cells[index])}</dd></div>`,
  );
}

function classOf(section: Section, column: number): string {
  if (isNumeric(section, column)) return ' class="number"';
  return section.rows.every((row) => SHORT_WORD.test(textOf(row[column]))) ? ' class="word"' : '';
}

function contentOf(document: ReportDocument, cell: Cell): string {
  const text = escapeHtml(textOf(cell));
  const items = commitsBehind(document, cell).map(
    ({ hash, day, contributor, subject }) =>
      `<li><code title="${hash}">${shortHash(hash)}</code> <span class="quiet">${escapeHtml(`${day} ${contributor}`)}</span> ${escapeHtml(subject)}</li>`,
  );
  return items.length > 0
    ? `<details name="figure"><summary>${text}</summary><ul>${items.join('')}</ul></details>`
    : text;
}

function paragraph(text: string, className: string): string {
  return `<p class="${className}">${escapeHtml(text)}</p>`;
}

function escapeHtml(text: string): string {
  const names: Readonly<Record<string, string>> = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot' };
  return text.replace(/[&<>"]/g, (character) => `&${names[character] ?? ''};`);
}
