/** Finds work-item ids in the text that people write. */
import type { Markdown } from '../../text/markdown';
import type { Located } from '../../text/text-file';
import type { Reference } from '../references';
import { filledIn } from './placeholder';
import { familyOf, namesStandard } from './work-id';

/** A link's target, a URL and a comment are matched only to be passed over. */
const TOKEN =
  /\]\([^()\n]*\)|<!--(?:(?!<!--|-->)[^])*-->|:\/\/\S*|(#?[\p{L}\d](?:[\p{L}\d_./#-]*[\p{L}\d])?)/gu;
const MAY_HIDE_TEXT = /```|~~~|<!--|^(?: {4}|\t)/m;

/** Each word with a digit in it, which is all that a team's own ids are sure to share. */
export function idLikeWords({ file, span }: Located, isAlsoId?: (word: string) => boolean): Reference[] {
  const words: Reference[] = [];
  for (const { 1: word, index } of file.slice(span).matchAll(TOKEN)) {
    if (word === undefined || !(/\d/.test(word) || isAlsoId?.(word))) continue;
    const parts = word.includes('/') ? word.split('/') : [];
    let start = span.start + index;
    for (const target of parts.length > 0 && parts.every(followsScheme) && !isAlsoId?.(word)
      ? parts
      : [word]) {
      words.push({ target, at: file.at(start, start + target.length) });
      start += target.length + 1;
    }
  }
  return words;
}

/** Whether it is shaped as M1E2, 1.2.3 or PAY-12 is, and names no standard such as UTF-8. */
export function followsScheme(word: string): boolean {
  return familyOf(word) !== undefined && !namesStandard(word);
}

/** M1E2 and those below it mean a work item wherever they stand. M1 may be a processor, and 1.2 a version. */
export function isUnmistakable(word: string): boolean {
  return familyOf(word) === 'wbs' && /E/i.test(word);
}

/** Whether a word that stands where an id belongs can be one. */
export function canBeId(word: string): boolean {
  return /^#?[\p{L}\d][\p{L}\d_./#-]*$/u.test(word) && filledIn(word) !== undefined;
}

/** Loose references to whatever follows an id scheme in the body, outside code and comments. */
export function mentionsIn(markdown: Markdown): Reference[] {
  const { file, bodyStart } = markdown;
  // Most files hide nothing, and are spared the parse.
  const isAllProse = !MAY_HIDE_TEXT.test(file.text.slice(bodyStart));
  return idLikeWords(file.at(bodyStart, file.text.length))
    .filter(({ target }) => followsScheme(target))
    .filter(({ at }) => isAllProse || markdown.isProse(file.position(at.span.start).line))
    .map(({ target, at }) => ({ target, at, isLoose: true }));
}

/** Where `word` stands in a cell or block, without the markup around it. */
export function locate(word: string, { file, span }: Located): Located {
  const index = file.slice(span).indexOf(word);
  const start = span.start + index;
  return index < 0 ? file.at(span.start, span.end) : file.at(start, start + word.length);
}
