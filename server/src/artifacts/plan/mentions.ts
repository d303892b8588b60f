/** Finds work-item ids in the text that people write. */
import type { Markdown } from '../../text/markdown';
import type { Located } from '../../text/text-file';
import type { Reference } from '../references';
import { filledIn } from './placeholder';
import { familyOf, namesStandard } from './work-id';

/** A link's target, a URL and a comment are matched only to be passed over. ASCII is tried first, as `\p{L}` is slow. */
const TOKEN =
  /\]\([^()\n]*\)|<!--(?:(?!<!--|-->)[^])*-->|:\/\/\S*|([A-Za-z\d]+(?= )|#?[\p{L}\d](?:[\p{L}\d_./#-]*[\p{L}\d])?)/gu;
/** The same, but a run of plain words is passed over in one step. */
const TOKEN_AMID_PROSE = new RegExp(`(?:[A-Za-z]+[ ,][ |]*){1,50}|${TOKEN.source}`, 'gu');
const MAY_HIDE_TEXT = /```|~~~|<!--|^(?: {4}|\t)/m;

/** Each word with a digit in it, which is all that a team's own ids are sure to share. */
export function idLikeWords(within: Located, isAlsoId?: (word: string) => boolean): Reference[] {
  const words: Reference[] = [];
  const add = (target: string, start: number): void =>
    void words.push({ target, at: within.file.at(start, start + target.length) });
  forEachIdLike(within, add, isAlsoId);
  return words;
}

function forEachIdLike(
  { file, span }: Located,
  visit: (word: string, start: number) => void,
  isAlsoId?: (word: string) => boolean,
): void {
  const [text, token] = [file.slice(span), isAlsoId ? TOKEN : TOKEN_AMID_PROSE];
  // matchAll would copy the pattern for each of a plan's many cells.
  token.lastIndex = 0;
  for (let match = token.exec(text); match; match = token.exec(text)) {
    const word = match[1];
    if (word === undefined || !(/\d/.test(word) || isAlsoId?.(word))) continue;
    const isList = word.includes('/') && word.split('/').every(followsScheme) && !isAlsoId?.(word);
    let start = span.start + match.index;
    for (const target of isList ? word.split('/') : [word]) {
      visit(target, start);
      start += target.length + 1;
    }
  }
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

/** Loose references to whatever follows an id scheme in the body, outside code and comments, and where no other starts. */
export function mentionsIn(markdown: Markdown, isTaken?: (start: number) => boolean): Reference[] {
  const { file, bodyStart } = markdown;
  // Most files hide nothing, and are spared the parse.
  const isAllProse = !MAY_HIDE_TEXT.test(file.text.slice(bodyStart));
  const mentions: Reference[] = [];
  forEachIdLike(file.at(bodyStart, file.text.length), (target, start) => {
    if (isTaken?.(start) || !followsScheme(target)) return;
    if (isAllProse || markdown.isProse(file.position(start).line))
      mentions.push({ target, at: file.at(start, start + target.length), isLoose: true });
  });
  return mentions;
}

/** Where `word` stands in a cell or block, without the markup around it. */
export function locate(word: string, { file, span }: Located): Located {
  const index = file.slice(span).indexOf(word);
  const start = span.start + index;
  return index < 0 ? file.at(span.start, span.end) : file.at(start, start + word.length);
}
