import type { GlossaryTerm } from '../../artifacts/neighbours/glossary';
import { artifactFiles } from '../../artifacts/read-artifact';
import type { Markdown } from '../../text/markdown';
import type { Located } from '../../text/text-file';
import { excerpt, listOf } from '../../text/wording';
import { avoidsWords, type Phrase, phrasesIn, termsInPlaceOf } from '../../workspace/glossary';
import { sealOn } from '../../workspace/sealed';
import { markdownOf } from '../../workspace/symbols';
import { changeTo } from '../change-to';
import { type Fault, on, type Rule } from '../rule';

/** Code, a quotation, markup, an address, or the label that a line opens with. */
const NOT_OWN_WORDS =
  /`[^`]*`|"[^"]*"|“[^“”]*”|<[^<>]*>|\]\([^()]*\)|:\/\/\S*|^[\s>*+_-]*\p{L}[\p{L} _-]{0,40}[*_]{0,2}:/gu;

export const avoidedWord: Rule = {
  code: 'avoided-word',
  severity: 'info',
  explanation: `
The project's glossary (\`CONTEXT.md\`) lists this word under _Avoid_, and has a term to use in its place. Only the
prose of Forge artifacts is checked: not headings, tables, labels, code or quotations.`,
  checks: [
    on(artifactFiles, ({ file }, workspace) => {
      if (!file.path.endsWith('.md') || !avoidsWords(workspace) || sealOn(workspace, file.path))
        return undefined;
      return phrasesIn(workspace, file.at(0, file.text.length)).flatMap((phrase) => {
        const terms = termsInPlaceOf(workspace, phrase);
        const markdown = terms.length > 0 ? markdownOf(workspace, file) : undefined;
        return markdown && isOwnProse(markdown, phrase.at) ? advice(phrase, terms) : [];
      });
    }),
  ],
};

/** Headings, tables and labels are structure, which another word might break. */
function isOwnProse(markdown: Markdown, { file, span }: Located): boolean {
  const { line, character } = file.position(span.start);
  const text = file.lineText(line);
  if (!markdown.isProse(line) || /^\s*(?:[#>]|\[[^\]]*\]:)|\|/.test(text)) return false;
  return !Array.from(text.matchAll(NOT_OWN_WORDS)).some(
    ({ 0: passed, index }) => index <= character && character < index + passed.length,
  );
}

function advice({ at, written, isPlural }: Phrase, terms: readonly GlossaryTerm[]): Fault {
  const names = [...new Set(terms.map(({ name }) => name))];
  const quoted = names.map((name) => `"${excerpt(name)}"`);
  return {
    at,
    message: `The glossary avoids "${excerpt(written)}". Write ${listOf(quoted, 'or')}.`,
    related: terms.map((term) => ({ at: term.at, message: `The definition of ${excerpt(term.name)}` })),
    fixes: () => names.flatMap((name) => changeTo(at, isPlural ? pluralOf(name) : name)),
  };
}

function pluralOf(name: string): string {
  if (/[^aeiou]y$/.test(name)) return `${name.slice(0, -1)}ies`;
  return /(?:[sxz]|[cs]h)$/.test(name) ? `${name}es` : `${name}s`;
}
