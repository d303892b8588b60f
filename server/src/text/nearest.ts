import { distance } from 'fastest-levenshtein';

/** The candidate that `typed` most likely meant, if any is within `maxDistance` edits. Ties go to the first. */
export function nearest(
  typed: string,
  candidates: Iterable<string>,
  maxDistance: number = Math.max(2, Math.floor(typed.length / 3)),
): string | undefined {
  const wanted = typed.toLowerCase();
  let best: { candidate: string; edits: number; shared: number } | undefined;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - typed.length) > (best?.edits ?? maxDistance)) continue;
    const lower = candidate.toLowerCase();
    const edits = distance(wanted, lower);
    if (edits > (best?.edits ?? maxDistance)) continue;
    // Of equally near ids, a sibling shares the longest start.
    const shared = sharedStart(wanted, lower);
    if (!best || edits < best.edits || shared > best.shared) best = { candidate, edits, shared };
  }
  return best?.candidate;
}

function sharedStart(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}
