/** A file within the size limits can still hold more parts than fit in memory. It is weighed before it is parsed. */
import { heap } from '../host/memory';
import { limits, maxBytesFor } from '../text/limits';

/** A smaller file fits whatever it holds, and is spared the count. */
export const ALWAYS_FITS = 16 * 1024;
/** Kept free for the young generation, which counts toward the heap's limit, for small files, and for the rules. */
const RESERVE = 96 * 1024 * 1024;
/** For each byte in use, about what the rules add when they first file the facts under their keys. */
const SHARE_FOR_FILING = 0.5;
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

/** `held` is itself part of what is in use. `first` is read with the whole workspace, before any rule has run. */
export type Arrival = 'first' | 'later' | 'held';

export function fitsInMemory(path: string, bytes: Uint8Array, arrival: Arrival): boolean {
  if (bytes.length <= ALWAYS_FITS) return true;
  const budget = budgetFor(path, arrival);
  const heaviest = Math.max(BYTES_PER_CHARACTER, ...Object.values(weightsFor(path)));
  return bytes.length * heaviest <= budget || weightOf(path, bytes) <= budget;
}

/** For a file whose text is kept, and not parsed. */
export function textFitsInMemory(path: string, bytes: Uint8Array): boolean {
  return bytes.length <= ALWAYS_FITS || bytes.length * BYTES_PER_CHARACTER <= budgetFor(path, 'later');
}

export function weightOf(path: string, bytes: Uint8Array): number {
  const weights = new Uint16Array(256).fill(BYTES_PER_CHARACTER);
  for (const [characters, weight] of Object.entries(weightsFor(path)))
    for (const byte of Buffer.from(characters)) weights[byte] = weight;
  let weight = 0;
  for (let index = 0; index < bytes.length; index++) weight += weights[bytes[index] ?? 0] ?? 0;
  return weight;
}

/** Half of the heap, or what other files have left of it. */
export function budgetFor(path: string, arrival: Arrival): number {
  const { limit, free } = heap();
  const forFiling = arrival === 'first' ? (limit - free) * SHARE_FOR_FILING : 0;
  return Math.min(
    limit / 2,
    arrival === 'held' ? Infinity : free - RESERVE - forFiling,
    maxBytesFor(path) === limits.documentBytes ? DOCUMENT_BUDGET : Infinity,
  );
}

function weightsFor(path: string): Readonly<Record<string, number>> {
  return WEIGHTS.find(([name]) => name.test(path))?.[1] ?? {};
}
