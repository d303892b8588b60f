import { escapePattern } from '../text/pattern';
import type { Span } from '../text/text-file';

/** Scripts that put no spaces between words are left out, so that an id in their midst still stands alone. */
const LETTER = String.raw`[\w\u00C0-\u024F\u0300-\u052F\u1E00-\u1FFF]`;
const HOST_NAME = /^www\.|\.[a-z]{2,}$/i;

export interface Word extends Span {
  readonly text: string;
}

/**
 * Makes a reader of a text's words, which leaves out URLs and addresses. Hyphens and dots join a word, so
 * that CVE-2026-41284 is one; other punctuation parts words, except within one of `prefixes`.
 */
export function wordReader(prefixes: readonly string[]): (text: string, within?: Span) => Word[] {
  const punctuated = prefixes
    .filter((prefix) => /[^\w.-]/.test(prefix))
    .map((prefix) => `${escapePattern(prefix)}-|`);
  const word = new RegExp(`(?:${punctuated.join('')})${LETTER}+(?:[-.]${LETTER}+)*`, 'gi');
  const restOfUrl = /[^\s<>"]*/y;

  return (whole, within) => {
    const text = whole.slice(0, within?.end);
    const words: Word[] = [];
    word.lastIndex = within?.start ?? 0;
    for (let match = word.exec(text); match; match = word.exec(text)) {
      const end = word.lastIndex;
      if (text[end] !== ' ' && startsUrl(match[0], text.slice(end, end + 3))) {
        restOfUrl.lastIndex = end;
        restOfUrl.test(text);
        word.lastIndex = restOfUrl.lastIndex;
      } else words.push({ text: match[0], start: match.index, end });
    }
    return words;
  };
}

function startsUrl(word: string, following: string): boolean {
  return following === '://' || /^@\w/.test(following) || (/^[/?]/.test(following) && HOST_NAME.test(word));
}
