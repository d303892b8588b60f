import { isUtf8 } from 'node:buffer';

export interface Encoding {
  readonly charset: 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';
  readonly bom: boolean;
  /** UTF-8 with stray bytes. They read as `REPLACEMENT`, so writing the text back would lose them. */
  readonly isDamaged?: boolean;
}

export const UTF8: Encoding = { charset: 'utf-8', bom: false };

/** What stands in the text for bytes that are not UTF-8. */
export const REPLACEMENT = '\uFFFD';

const BOM = '\uFEFF';
/** Bytes 0x80 to 0x9F, where Windows-1252 differs from Latin-1. Some Node releases confuse the two. */
const WINDOWS_1252_HIGH = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

/** The text without its byte-order mark, or undefined if the bytes are not text. */
export function decode(bytes: Uint8Array): { text: string; encoding: Encoding } | undefined {
  const buffer = Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const utf8 = buffer.toString();
  // In a text beyond Latin-1 half of the bytes are zero, so there a search for NUL is slow.
  const isPlainUtf8 = !buffer.includes(0) && !utf8.includes(REPLACEMENT) && !utf8.startsWith(BOM);
  if (isPlainUtf8) return { text: utf8, encoding: UTF8 };
  const charset = detectCharset(buffer);
  const text = charset === 'utf-8' ? utf8 : toText(buffer, charset);
  if (text.includes('\0')) return undefined;
  const bom = text.startsWith(BOM);
  const isDamaged = charset === 'utf-8' && text.includes(REPLACEMENT) && !isUtf8(buffer);
  return { text: bom ? text.slice(1) : text, encoding: { charset, bom, ...(isDamaged && { isDamaged }) } };
}

/** Gives undefined if the text holds a character that the encoding lacks. */
export function encode(text: string, { charset, bom }: Encoding): Uint8Array | undefined {
  const marked = bom ? BOM + text : text;
  if (charset === 'utf-8') return Buffer.from(marked, 'utf8');
  if (charset === 'utf-16le') return Buffer.from(marked, 'utf16le');
  if (charset === 'utf-16be') return Buffer.from(marked, 'utf16le').swap16();
  const latin1 = text.replace(/[\u0100-\uFFFF]/g, (character) => {
    const index = WINDOWS_1252_HIGH.indexOf(character);
    return index < 0 ? character : String.fromCharCode(0x80 + index);
  });
  return /[\u0100-\uFFFF]/.test(latin1) ? undefined : Buffer.from(latin1, 'latin1');
}

function detectCharset(bytes: Buffer): Encoding['charset'] {
  const [first, second, third, fourth] = bytes;
  if (bytes.length % 2 === 0) {
    // Without a mark, UTF-16 shows in the zero halves of the ASCII that every artifact starts with.
    if ((first === 0xff && second === 0xfe) || (first && second === 0 && third && fourth === 0))
      return 'utf-16le';
    if ((first === 0xfe && second === 0xff) || (first === 0 && second && third === 0 && fourth))
      return 'utf-16be';
  }
  return isUtf8(bytes) || isMostlyUtf8(bytes) ? 'utf-8' : 'windows-1252';
}

/** Windows-1252 text seldom forms a UTF-8 sequence by chance. */
function isMostlyUtf8(bytes: Buffer): boolean {
  const text = bytes.toString('utf8');
  let lead = 0;
  for (const [character] of text.matchAll(/\P{ASCII}/gu)) lead += character === REPLACEMENT ? -1 : 1;
  return lead >= 0 || text.startsWith(BOM);
}

function toText(bytes: Buffer, charset: Exclude<Encoding['charset'], 'utf-8'>): string {
  if (charset === 'utf-16le') return bytes.toString('utf16le');
  if (charset === 'utf-16be') return Buffer.from(bytes).swap16().toString('utf16le');
  return bytes
    .toString('latin1')
    .replace(/[\x80-\x9F]/g, (high) => WINDOWS_1252_HIGH.charAt(high.charCodeAt(0) - 0x80));
}
