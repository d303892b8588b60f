/**
 * One value, or a list of several. Most keys of the index have a single fact, and an array around each, or one with
 * room to grow, would take more memory than the facts do. The values themselves must not be arrays.
 */
export type Few<T> = T | T[];

/** Up to this length a list is copied to fit, and past it, it grows as any array does. */
const EXACT_LENGTH = 8;

/** Shared, as an empty list takes memory too. */
export const NONE: readonly never[] = [];

export function withAnother<T>(few: Few<T> | undefined, value: T): Few<T> {
  if (few === undefined) return value;
  return Array.isArray(few) ? appended(few, value) : [few, value];
}

export function fewOf<T>(list: T[]): Few<T> | undefined {
  return list.length > 1 ? list : list[0];
}

export function listOf<T>(few: Few<T> | undefined): readonly T[] {
  if (few === undefined) return NONE;
  return Array.isArray(few) ? few : [few];
}

/** It may change `list`, or give another. */
export function appended<T>(list: T[], value: T): T[] {
  if (list.length < EXACT_LENGTH) return list.toSpliced(list.length, 0, value);
  list.push(value);
  return list;
}
