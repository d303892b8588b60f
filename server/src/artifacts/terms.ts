/** Words from a short fixed list, as people write them in Markdown. */
import type { Field } from '../text/field';
import { type Cell, normalizeLabel } from '../text/table';
import { readTypedTime } from '../text/time';
import { excerpt } from '../text/wording';
import { type Fact, factType } from './fact';
import { locate } from './plan/mentions';
import { chosen } from './plan/placeholder';
import type { Reader } from './reader';

export interface UnknownTerm extends Fact {
  readonly word: string;
  /** What the word should be, such as `severity`. */
  readonly noun: string;
  readonly known: readonly string[];
}

export const unknownTerms = factType<UnknownTerm>((term) => term.noun);

/** A table's cell, a labelled value or a field of front matter. */
export type Written = Cell | Field;

/** The term that the text starts with, whatever its case, tense or remark. Other text is recorded as unknown. */
export function readTerm<T extends string>(
  reader: Reader,
  written: Written | undefined,
  noun: string,
  known: readonly T[],
): T | undefined {
  const text = chosen(written?.text);
  if (!written || text === undefined) return undefined;
  const lowerCase = text.toLowerCase();
  const exact = known.find((term) => term === text || term === lowerCase);
  if (exact) return exact;
  if (offersChoices(text, known)) return undefined;
  const words = `${wordsOf(text)} `;
  const [term] = known
    .filter((candidate) => ['', 'ed'].some((ending) => words.startsWith(`${wordsOf(candidate)}${ending} `)))
    .sort((a, b) => b.length - a.length);
  if (!term) reader.add(unknownTerms, { at: locate(text, written), word: text, noun, known });
  return term;
}

/** The day that the text starts with. One that is shaped as a date and is none is reported; prose is not. */
export function readDay(reader: Reader, written: Written | undefined): string | undefined {
  const day = /^\d{4}-\d\d-\d\d/.exec(written?.text ?? '')?.[0];
  if (!written || day === undefined || readTypedTime(day)) return day;
  const message = `date must be a real date, such as 2026-04-11, not "${excerpt(day)}".`;
  reader.report({ code: 'invalid-value', at: written, message });
  return undefined;
}

function offersChoices(text: string, known: readonly string[]): boolean {
  const parts = text.slice(0, 200).split(/[/|]/).map(wordsOf);
  return known.filter((term) => parts.includes(wordsOf(term))).length > 1;
}

function wordsOf(text: string): string {
  return normalizeLabel(text.slice(0, 80).replace(/[^\p{L}\d]+/gu, ' '));
}
