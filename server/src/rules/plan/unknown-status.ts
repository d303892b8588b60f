import { CHARGE_STATUSES, unknownStatuses } from '../../artifacts/plan/charge-facts';
import { locate } from '../../artifacts/plan/mentions';
import { nearest } from '../../text/nearest';
import { excerpt, listOf } from '../../text/wording';
import { changeTo } from '../change-to';
import { on, type Rule } from '../rule';

export const unknownStatus: Rule = {
  code: 'unknown-status',
  severity: 'warning',
  explanation: `
A row of the Charge has a status that Versona cannot read, so it counts as planned. Use \`planned\`, \`in-progress\`,
\`done\`, \`blocked\` or \`banked\`. Other usual spellings, such as \`In progress\` and \`complete\`, are read too.`,
  checks: [
    on(unknownStatuses, ({ word, at: cell }) => {
      const at = locate(word, cell);
      const guess = nearest(word, CHARGE_STATUSES);
      const advice = guess ? `Did you mean ${guess}?` : `Use ${listOf(CHARGE_STATUSES, 'or')}.`;
      return {
        at,
        message: `Unknown status "${excerpt(word, 50)}". ${advice}`,
        fixes: () => (guess ? [guess] : CHARGE_STATUSES).flatMap((text) => changeTo(at, text)),
      };
    }),
  ],
};
