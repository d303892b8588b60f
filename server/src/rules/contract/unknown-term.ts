import { unknownTerms } from '../../artifacts/terms';
import { nearest } from '../../text/nearest';
import { excerpt, listOf } from '../../text/wording';
import { changeTo } from '../change-to';
import { on, type Rule } from '../rule';

export const unknownTerm: Rule = {
  code: 'unknown-term',
  severity: 'warning',
  explanation: `
The methodology has a fixed list of words for an Ember Log entry's decision type, a review's depth, severities and
recommendation, and an Assay Gate's result. Tools cannot weigh any other. Case does not matter, and a remark may follow.`,
  checks: [
    on(unknownTerms, ({ at, word, noun, known }) => {
      const guess = nearest(word, known);
      const advice = guess ? `Did you mean ${guess}?` : `Use ${listOf(known, 'or')}.`;
      return {
        at,
        message: `Unknown ${noun} "${excerpt(word, 50)}". ${advice}`,
        fixes: () => changeTo(at, guess),
      };
    }),
  ],
};
