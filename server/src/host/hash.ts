import { createHash, hash as hashAtOnce } from 'node:crypto';

export type LineEnd = '\n' | '\r\n';

/** The SHA-256 of a text in UTF-8, in hexadecimal. */
export function hashText(text: string): string {
  // Node has had the quicker way since 20.12.
  return typeof hashAtOnce === 'function'
    ? hashAtOnce('sha256', text)
    : createHash('sha256').update(text).digest('hex');
}

/** The id that git gives a file with these bytes, in a repository that uses SHA-1. */
export function blobId(bytes: Uint8Array): string {
  return createHash('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
}

/**
 * The SHA-256 of the chunks, in hexadecimal. With `lineEnd`, it is that of the same text with those line ends,
 * and undefined for binary data, which git never converts.
 */
export async function hashChunks(
  chunks: Iterable<Buffer> | AsyncIterable<Buffer>,
  lineEnd?: LineEnd,
): Promise<string | undefined> {
  const hash = createHash('sha256');
  // A carriage return that ends a chunk may be half of a line end.
  let held = '';
  for await (const chunk of chunks) {
    if (lineEnd === undefined) hash.update(chunk);
    else if (chunk.includes(0)) return undefined;
    else {
      const text = held + chunk.toString('latin1');
      held = text.endsWith('\r') ? '\r' : '';
      hash.update(text.slice(0, text.length - held.length).replace(/\r?\n/g, lineEnd), 'latin1');
    }
  }
  return hash.update(held).digest('hex');
}
