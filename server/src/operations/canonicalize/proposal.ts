import { CANONICAL_ACTIONS, type CanonicalAction } from '../../artifacts/imports/terms';
import { isFinished } from '../../artifacts/plan/work-entry';
import type { ImportRecord } from '../../workspace/imports';
import type { SimilarWork } from '../../workspace/similar-work';

export const ACTION_NAMES: Readonly<Record<CanonicalAction, string>> = {
  A: 'Keep what exists, and reject the record',
  B: 'Add the record to the existing item as evidence',
  C: 'Merge the record into the existing item',
  D: 'Add it as an item of its own',
  E: 'Split it into several items',
  F: 'Replace the existing item with a new one',
  G: 'Consolidate both into a fresh item',
};

export interface Proposal {
  readonly state: string;
  readonly action: CanonicalAction;
  readonly reason: string;
}

const NEGATION = /\b(?:not|no|never|without|remove|disable|drop|stop|don't)\b/i;

/** The first rule that holds decides. docs/import.md lists them in this order. */
export function propose({ title, draftClass, confidence }: ImportRecord, match?: SimilarWork): Proposal {
  const as = (state: string, action: CanonicalAction, reason: string): Proposal => ({
    state,
    action,
    reason,
  });
  const unclear = 'Ambiguous / insufficient evidence';
  if (draftClass === 'noise') return as(unclear, 'A', 'The record asks for no work.');
  if (draftClass === 'duplicate') return as('Exact duplicate', 'A', 'The record repeats another one.');
  if (draftClass === 'spike')
    return as(
      unclear,
      match?.item.source === 'forge' ? 'B' : 'A',
      'A spike is learning, with nothing to deliver.',
    );
  if (!match)
    return confidence === 'low'
      ? as(unclear, 'D', 'Nothing in the plan is like it, but its class is a guess: read it first.')
      : as('Related but distinct item', 'D', 'Nothing in the plan is like it.');

  const { item, score, isNearDuplicate } = match;
  const { id } = item;
  if (draftClass === 'defect' && item.kind !== 'defect')
    return as('Related but distinct item', 'D', `It reports a defect, and ${id} is planned work.`);
  if (item.source !== 'forge')
    return isNearDuplicate
      ? as('Near duplicate', 'A', `${item.source} keeps this work already, as ${id}.`)
      : as('Related but distinct item', 'D', `${id} is similar, and is kept by ${item.source}.`);
  if (NEGATION.test(title) !== NEGATION.test(item.title))
    return as(
      'Conflicting definition',
      'G',
      `Of the record and ${id}, one title negates and the other does not.`,
    );
  if (item.status === 'rejected')
    return as('Obsolete existing item', 'F', `${id} was rejected, and this asks for it.`);
  if (isNearDuplicate && isFinished(item.status))
    return as('Obsolete incoming item', 'A', `${id} is ${item.status} already.`);
  if (score === 1) return as('Exact duplicate', 'A', `${id} has the same words in its title.`);
  if (isNearDuplicate) return as('Near duplicate', 'C', `${id} has nearly the same title.`);
  if (hasEveryWord(title, item.title))
    return as(
      'Same intent but broader existing item',
      'B',
      `The record's title is that of ${id}, with more detail.`,
    );
  if (hasEveryWord(item.title, title))
    return as(
      'Same intent but narrower existing item',
      'D',
      `The title of ${id} is the record's, with more detail.`,
    );
  return as('Related but distinct item', 'D', `${id} shares only some of its words.`);
}

/** The proposed action, then the others that need no further target. */
export function actionsFor(
  proposal: Proposal,
  match?: SimilarWork,
): { action: CanonicalAction; name: string }[] {
  const possible = match?.item.source === 'forge' ? CANONICAL_ACTIONS : (['A', 'D', 'E'] as const);
  return [...new Set([proposal.action, ...possible])].map((action) => ({
    action,
    name: ACTION_NAMES[action],
  }));
}

function hasEveryWord(text: string, part: string): boolean {
  const wordsOf = (title: string): string[] => title.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
  const words = new Set(wordsOf(text));
  return wordsOf(part).every((word) => words.has(word));
}
