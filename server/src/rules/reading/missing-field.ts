import type { Rule } from '../rule';

export const missingField: Rule = {
  code: 'missing-field',
  severity: 'error',
  explanation: `
A field that the artifact's contract requires is not there. Add it.`,
};
