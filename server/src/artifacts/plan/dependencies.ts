import type { Located } from '../../text/text-file';
import { NONE } from '../few';
import type { Reference } from '../references';
import { followsScheme, idLikeWords, isUnmistakable } from './mentions';
import { familyOf } from './work-id';

/** What may stand before or between the ids of a plain list. */
const FILLER = /\]\([^()]*\)|<br\s*\/?>|\b(?:and|after|needs|requires|depends on|blocked by)\b/gi;
const DENIAL = /\b(?:blocks|unblocks|enables|before|parallel|alongside|independent|no|none|not|see)\b/i;

/**
 * The dependencies of `owner` in a cell that may hold ids, a dash or prose. An id amid prose is loose:
 * it is shown, but too doubtful to be called unknown or part of a cycle.
 */
export function dependenciesIn(cell: Located | undefined, owner: string): readonly Reference[] {
  if (!cell) return NONE;
  const { file, span } = cell;
  const written = file.slice(span);
  if (isUnmistakable(written)) return [{ target: written, at: file.at(span.start, span.end) }];
  const found: Reference[] = [];
  let offset = span.start;
  let isDenied = false;
  for (const word of idLikeWords(cell)) {
    const clauses = file.text.slice(offset, word.at.span.start).replace(FILLER, '').split(/[,;]/);
    const lead = clauses.at(-1) ?? '';
    const hasWords = /\p{L}/u.test(lead);
    offset = word.at.span.end;
    if (hasWords || clauses.some((clause) => DENIAL.test(clause))) isDenied = DENIAL.test(lead);
    if (isDenied) continue;
    if (!hasWords && isLike(word.target, owner)) found.push(word);
    else if (isUnmistakable(word.target)) found.push({ ...word, isLoose: true });
  }
  return found.length > 0 ? found : NONE;
}

/** 1.2 is an id only among such ids, and so is a word such as US12. */
function isLike(word: string, owner: string): boolean {
  if (followsScheme(word)) return familyOf(word) !== 'dotted' || familyOf(owner) === 'dotted';
  return familyOf(owner) === undefined && familyOf(word) === undefined && /^\p{Lu}/u.test(word);
}
