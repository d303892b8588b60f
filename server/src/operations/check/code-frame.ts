import { displayWidth, printable } from '../../text/display';
import { MAX_SECRET_LENGTH } from '../../text/secret-patterns';
import { redactSecrets } from '../../text/secrets';
import type { Located } from '../../text/text-file';
import type { Style } from '../style';

/** How much of a long line is shown, in characters: in all, before the mark, and of the mark itself. */
const MAX_LINE = 100;
const MAX_BEFORE = 30;
const MAX_MARKED = 60;

/** The first line of a stretch, with carets under it. A long line is cut down to the part around them. Secrets are masked. */
export function codeFrame({ file, span }: Located, style: Style, colour: (text: string) => string): string {
  const { line } = file.position(span.start);
  const whole = file.lineSpan(line);
  const isLong = whole.end - whole.start > MAX_LINE;
  const start = Math.min(span.start, whole.end);
  const end = Math.max(start, Math.min(span.end, whole.end, isLong ? start + MAX_MARKED : Infinity));
  const from = Math.max(whole.start, Math.min(start - MAX_BEFORE, whole.end - MAX_LINE));
  const to = Math.min(whole.end, from + MAX_LINE);
  // A secret may start well before what is shown, and end after it.
  const near = Math.max(0, from - MAX_SECRET_LENGTH);
  const masked = redactSecrets(file.text.slice(near, to + MAX_SECRET_LENGTH), (secret) =>
    '*'.repeat(secret.span.end - secret.span.start),
  );
  // A cut may fall inside a surrogate pair, whose half is then dropped.
  const shown = (first: number, last: number): string =>
    printable(masked.slice(first - near, last - near).replace(/\p{Cs}/gu, '')).replaceAll('\t', '    ');

  const before = (from > whole.start ? '…' : '') + shown(from, start);
  const marked = shown(start, end);
  const after = shown(end, to) + (to < whole.end ? '…' : '');
  const number = String(line + 1).padStart(4);
  const carets = '^'.repeat(Math.max(1, displayWidth(marked)));
  return [
    `${style.dim(`${number} |`)} ${before}${marked}${after}`.trimEnd(),
    `${style.dim(`${' '.repeat(number.length)} |`)} ${' '.repeat(displayWidth(before))}${colour(carets)}`,
  ].join('\n');
}
