import { type GlossaryTerm, glossaryTerms, termKey } from '../artifacts/neighbours/glossary';
import { isWithin } from '../host/repo-path';
import { escapePattern } from '../text/pattern';
import type { Located } from '../text/text-file';
import { groupBy } from './group-by';
import type { Workspace } from './workspace';

/** A term or an avoided word, where it stands in a text. */
export interface Phrase {
  readonly key: string;
  readonly written: string;
  readonly isPlural: boolean;
  readonly at: Located;
}

interface Vocabulary {
  readonly pattern?: RegExp;
  readonly avoiding: ReadonlyMap<string, readonly GlossaryTerm[]>;
}

/** Where two could match, the longer does: "decision ticket" is a term though "ticket" is avoided. */
export function phrasesIn(workspace: Workspace, { file, span }: Located): Phrase[] {
  const { pattern } = workspace.derive(vocabulary);
  if (!pattern) return [];
  return Array.from(file.slice(span).matchAll(pattern), ({ 0: written, 1: phrase = '', index }) => ({
    key: termKey(phrase),
    written,
    isPlural: phrase !== written,
    at: file.at(span.start + index, span.start + index + written.length),
  }));
}

export function avoidsWords(workspace: Workspace): boolean {
  return workspace.deriveSteady(hasAvoidedWords);
}

function hasAvoidedWords(workspace: Workspace): boolean {
  return workspace.derive(vocabulary).avoiding.size > 0;
}

/** The terms to use in place of a phrase. None if any glossary has the phrase itself as a term. */
export function termsInPlaceOf(workspace: Workspace, { key, at }: Phrase): GlossaryTerm[] {
  if (workspace.facts.has(glossaryTerms, key)) return [];
  const terms = workspace.derive(vocabulary).avoiding.get(key) ?? [];
  return terms.filter(({ scope }) => isWithin(at.file.path, scope));
}

function vocabulary({ facts }: Workspace): Vocabulary {
  const avoiding = groupBy(facts.all(glossaryTerms), ({ avoided }) => [...new Set(avoided.map(termKey))]);
  const phrases = [...facts.keys(glossaryTerms), ...avoiding.keys()]
    .filter(Boolean)
    .sort((a, b) => b.length - a.length)
    .map((phrase) => escapePattern(phrase).replaceAll(' ', String.raw`\s+`));
  // A part of an id, a path or an address is no word.
  const source = String.raw`(?<![\p{L}\d_/.@#-])(${phrases.join('|')})s?(?![\p{L}\d_/@-]|\.[\p{L}\d])`;
  return { avoiding, pattern: phrases.length > 0 ? new RegExp(source, 'giu') : undefined };
}
