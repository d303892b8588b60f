/** Fits text into boxes without a font at hand, so that every machine draws the same picture. */
import { displayWidth, printable } from '../../text/display';

export interface Label {
  readonly lines: readonly string[];
  readonly width: number;
}

/** More than any label shows. */
const MAX_LENGTH = 600;
/** A word, or one character with its accents in a script that has no spaces. */
const PIECE = /[^\s\u2E80-\u{10FFFF}]+\s?|.\p{M}*\s?/gu;
const CHARACTER = /.\p{M}*(?:\u200D.\p{M}*)*/gu;

/** Text that XML can hold and that a reader can see. */
export function drawable(text: string, maxLength = MAX_LENGTH): string {
  return printable(text.slice(0, maxLength).replace(/\r\n?/g, '\n')).replace(
    /[\p{Cs}\uFFFE\uFFFF]/gu,
    '\uFFFD',
  );
}

/** Breaks at line ends and between words, and ends in an ellipsis where there is more than fits. */
export function wrap(text: string, fontSize: number, maxWidth: number, maxLines: number): Label {
  const widthOf = (line: string): number => emsOf(line.trimEnd()) * fontSize;
  const lines: string[] = [];
  for (const paragraph of drawable(text).split('\n')) {
    const pieces = (paragraph.replace(/\s+/g, ' ').trim().match(PIECE) ?? []).flatMap((piece) =>
      widthOf(piece) > maxWidth ? (piece.match(CHARACTER) ?? []) : piece,
    );
    let line = '';
    for (const piece of pieces) {
      if (line && widthOf(line + piece) > maxWidth) {
        lines.push(line.trim());
        line = '';
      }
      line += piece;
    }
    if (line) lines.push(line.trim());
  }
  const shown = lines
    .slice(0, maxLines)
    .map((line, index) => (index === maxLines - 1 && lines.length > maxLines ? `${line}…` : line));
  return { lines: shown, width: Math.ceil(Math.max(0, ...shown.map(widthOf))) };
}

/** A little wider than the usual sans-serif fonts. */
function emsOf(text: string): number {
  let ems = 0;
  for (const character of text) {
    if (/[ijlft.,:;'|! ()-]/.test(character)) ems += 0.34;
    else if (/[mwMW@%…]/.test(character)) ems += 0.96;
    else if (/\p{Lu}/u.test(character)) ems += 0.72;
    else ems += [0, 0.62, 1.1][displayWidth(character)] ?? 0;
  }
  return ems;
}
