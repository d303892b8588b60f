import { count } from '../../text/wording';
import type { Weighed } from './evidence';

/** How a piece of evidence stands, in a few words. */
export function standingOf({ piece, integrity, freshness, isExpired }: Weighed): string {
  if (!integrity || !freshness) return 'checking…';
  if (integrity !== 'intact') return `file ${integrity}`;
  if (piece.fault !== undefined || freshness.state === 'unknown') return 'cannot be judged';
  const verdict =
    piece.congruence === 3 ? piece.verdict : `${piece.verdict} at congruence ${piece.congruence}`;
  if (piece.verdict === 'refutes') return verdict;
  if (isExpired) return 'expired';
  if (freshness.state === 'stale') return `stale, ${count(freshness.files.length, 'file')} changed`;
  // Such evidence can never go stale, which its reader should know.
  if (freshness.state === 'unrecorded' || freshness.watched === 0) return `${verdict}, tied to no code`;
  return `${verdict}, ${count(freshness.watched, 'file')} unchanged`;
}
