/** `count(2, 'file')` is `2 files`. */
export function count(amount: number, singular: string, plural = `${singular}s`): string {
  return `${amount} ${amount === 1 ? singular : plural}`;
}

/** `a, b or c`. */
export function listOf(words: readonly string[], conjunction: 'and' | 'or'): string {
  return words.length < 2
    ? words.join('')
    : `${words.slice(0, -1).join(', ')} ${conjunction} ${words.at(-1) ?? ''}`;
}

/** Text from a file, made fit for a message: one line, no control characters, not too long. */
export function excerpt(text: string, maxLength = 80): string {
  const line = text
    .slice(0, maxLength * 4)
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
  return line.length > maxLength ? `${line.slice(0, maxLength - 1)}…` : line;
}

/** In quotes, with what cannot be seen spelled out: spaces at the ends stay, and a no-break space is `\u00a0`. */
export function quoted(text: string, maxLength = 80): string {
  const shown = text.length > maxLength ? `${text.slice(0, maxLength - 1)}…` : text;
  const escaped = (character: string): string =>
    `\\u${(character.codePointAt(0) ?? 0).toString(16).padStart(4, '0')}`;
  return `"${shown.replace(/\r?\n/g, '\\n').replace(/[^\S ]|[\p{Cc}\p{Cf}]/gu, escaped)}"`;
}

/** Orders ids as people do, M2 before M10, whatever the machine's locale. */
export function naturalKey(id: string): string {
  return id.replace(/\d+/g, (digits) => digits.padStart(12, '0'));
}
