/** A file within the size limits can still hold more parts than fit in memory. It is weighed before it is parsed. */
import { heapBytes } from '../host/memory';
import { limits, maxBytesFor } from '../text/limits';

/** A smaller file fits whatever it holds, and is spared the count. */
export const ALWAYS_FITS = 128 * 1024;
/** More than any real document needs. It bounds the time that one takes where memory is plentiful. */
const DOCUMENT_BUDGET = 512 * 1024 * 1024;
const BYTES_PER_CHARACTER = 4;

/** Roughly the bytes of memory for the line, cell, value or mark that each character starts. */
const WEIGHTS: readonly (readonly [RegExp, Readonly<Record<string, number>>])[] = [
  [/\.jsonl$/i, { '\n\r': 1200, ',[{': 150 }],
  [/\.csv$/i, { '\n\r': 1000, ',;\t': 250 }],
  [/\.json$/i, { ',[{': 1000, '\n\r': 30 }],
  [/\.mdc?$/i, { '\n\r': 700, '|': 300, '-*+>[<`_#&\\.)': 400 }],
];

export function fitsInMemory(path: string, bytes: Uint8Array): boolean {
  return bytes.length <= ALWAYS_FITS || weightOf(path, bytes) <= budgetFor(path);
}

export function weightOf(path: string, bytes: Uint8Array): number {
  const weights = new Uint16Array(256).fill(BYTES_PER_CHARACTER);
  for (const [characters, weight] of Object.entries(WEIGHTS.find(([name]) => name.test(path))?.[1] ?? {}))
    for (const byte of Buffer.from(characters)) weights[byte] = weight;
  let weight = 0;
  for (let index = 0; index < bytes.length; index++) weight += weights[bytes[index] ?? 0] ?? 0;
  return weight;
}

export function budgetFor(path: string): number {
  return Math.min(heapBytes() / 2, maxBytesFor(path) === limits.documentBytes ? DOCUMENT_BUDGET : Infinity);
}
