import type { Reference } from '../../artifacts/references';
import type { Spellings } from '../../text/nearest';
import { excerpt } from '../../text/wording';
import { changeTo } from '../change-to';
import type { Fault } from '../rule';
import { severityOfAbsence } from './history';
import { isTemplateText } from './template-text';

/** Such ids are mostly dates, which are all alike, so only a slip of the finger counts as near. */
const MAX_SLIPS = 2;

/** The fault for an id that is not among `known`. None if there are no ids at all: the team keeps them elsewhere. */
export function unknownId(
  { target, at, isLoose }: Reference,
  noun: string,
  known: Spellings,
  remedy: string,
): Fault | undefined {
  if (isLoose || known.isEmpty || isTemplateText(target)) return undefined;
  const guess = known.nearest(target, MAX_SLIPS);
  const advice = guess ? `Did you mean ${excerpt(guess)}?` : `Correct the id, or ${remedy}.`;
  return {
    at,
    severity: severityOfAbsence(at),
    message: `Unknown ${noun} ${excerpt(target)}. ${advice}`,
    fixes: () => changeTo(at, guess),
  };
}
