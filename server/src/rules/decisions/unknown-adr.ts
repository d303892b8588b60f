import { adrId, adrs } from '../../artifacts/decisions/adr';
import { adrNumbered } from '../../workspace/decisions';
import { on, type Rule } from '../rule';

export const unknownAdr: Rule = {
  code: 'unknown-adr',
  severity: 'warning',
  explanation: `
An ADR supersedes, or is superseded by, a number that no ADR has. Correct the number, or
restore the file: a superseded ADR is kept, as the record of what was once decided.`,
  checks: [
    on(adrs, ({ supersedes, supersededBy }, workspace) =>
      [...supersedes, ...supersededBy]
        .filter(({ number }) => !adrNumbered(workspace, number))
        .map(({ number, at }) => ({
          at,
          message: `There is no ${adrId(number)}. Correct the number, or restore the file.`,
        })),
    ),
  ],
};
