import type { Fact } from '../artifacts/fact';
import { excerpt } from '../text/wording';
import type { Fault } from './rule';

/** The fault of a declaration that shares its id with another of `all`. */
export function duplicateOf(fact: Fact, id: string, all: readonly Fact[], remedy: string): Fault | undefined {
  const other = all.find((each) => each !== fact);
  if (!other) return undefined;
  const place =
    other.at.file === fact.at.file
      ? 'used twice in this file'
      : `also used by ${excerpt(other.at.file.path, 200)}`;
  return {
    at: fact.at,
    message: `${excerpt(id)} is ${place}. ${remedy}`,
    related: [{ at: other.at, message: 'The other use' }],
  };
}
