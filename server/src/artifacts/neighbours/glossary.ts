/** wiki-forge's domain language, a format that other tools share. */
import { parentOf } from '../../host/repo-path';
import type { Markdown } from '../../text/markdown';
import { plainText } from '../../text/markdown-syntax';
import { type Fact, factType } from '../fact';
import type { Reader } from '../reader';
import { pathReferences } from '../references';
import type { NeighbourClass } from './neighbour';
import { CONTEXT_FILE, CONTEXT_MAP, contextsIn } from './places';
import { VAULT_PROJECTS } from './wiki-forge';

/** `at` covers the term. */
export interface GlossaryTerm extends Fact {
  readonly name: string;
  readonly definition: string;
  /** What not to call it. */
  readonly avoided: readonly string[];
  /** The folder in which its advice holds. */
  readonly scope: string;
}

export function termKey(name: string): string {
  return name.toLowerCase().replace(/\s+/g, ' ');
}

export const glossaryTerms = factType<GlossaryTerm>(({ name }) => termKey(name));

const TERM = /^((?:[-*] +)?\*\*)([^*:]{1,80})(?::\*\*|\*\*(?: *\([^()]*\))? *(?::|[—–]|- ))/;
const AVOID = /(?:^|\s)[_*]{1,2}Avoid(?:[_*]{1,2}:|:[_*]{1,2})/;

export const glossary: NeighbourClass = {
  name: 'glossary',
  keeper: {
    tool: 'wiki-forge',
    recognises: ({ text }) => /^## +Language\b/m.test(text) && /^(?:[-*] +)?\*\*/m.test(text),
  },
  homes: ({ neighbours }) => [
    ...[CONTEXT_FILE, ...neighbours.contexts].map((path) => ({ path })),
    { path: VAULT_PROJECTS, pattern: /^[^/]+\/architecture\/domain-language\.md$/, depth: 3 },
  ],
  read(reader) {
    for (const lines of entriesOf(reader.markdown)) readTerm(reader, lines);
  },
};

export const contextMap: NeighbourClass = {
  name: 'context-map',
  keeper: { tool: 'wiki-forge', recognises: (file) => contextsIn(file).length > 0 },
  homes: () => [{ path: CONTEXT_MAP }],
  read(reader) {
    for (const context of contextsIn(reader.file)) reader.add(pathReferences, context);
  },
};

/** For each term under a Language heading, the lines from it to the next term or heading. */
function entriesOf(markdown: Markdown): number[][] {
  const entries: number[][] = [];
  let isLanguage = false;
  let open: number[] | undefined;
  for (let line = 0; line < markdown.file.lineCount; line++) {
    const text = markdown.file.lineText(line);
    if (!markdown.isProse(line)) continue;
    if (/^##? /.test(text)) isLanguage = /^## +Language\b/.test(text);
    if (/^#+ /.test(text)) open = undefined;
    else if (isLanguage && TERM.test(text) && text.search(AVOID) !== 0) entries.push((open = [line]));
    else open?.push(line);
  }
  return entries;
}

function readTerm(reader: Reader, lines: readonly number[]): void {
  const { file } = reader;
  const text = lines.map((line) => file.lineText(line).trim()).join('\n');
  const [lead = '', opening = '', name = ''] = TERM.exec(text) ?? [];
  const [definition = '', avoided = ''] = text.slice(lead.length).split(AVOID);
  const paragraph = (markdown: string): string =>
    (markdown.trim().split('\n\n')[0] ?? '').replaceAll('\n', ' ');
  const start = file.lineStart(lines[0] ?? 0) + opening.length;
  reader.add(glossaryTerms, {
    name: plainText(name),
    at: file.at(start, start + name.length),
    definition: plainText(paragraph(definition)),
    avoided: avoidedIn(paragraph(avoided)),
    scope: file.path.endsWith(CONTEXT_FILE) ? parentOf(file.path) : '',
  });
}

/** People write advice here as well as words. Only what is plainly a word to avoid everywhere is kept. */
function avoidedIn(text: string): string[] {
  const withoutRemarks = text.replace(/\((?:bare|alone|in |as |when |for )[^()]*\)/g, '!');
  const list = withoutRemarks.replace(/\([^()]*\)/g, '').split(/ (?:[—–]|--) |\. /)[0] ?? '';
  const item = /["“]/.test(list)
    ? /^`?["“`]([\p{L}\d][\p{L}\d -]*)["”`]`?$/u
    : /^`?([\p{L}\d-]+(?: [\p{L}\d-]+){0,2})`?$/u;
  return list.split(/[,;]/).flatMap((part) => item.exec(part.trim().replace(/\.$/, '').trim())?.[1] ?? []);
}
