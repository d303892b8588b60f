import type { Rule } from '../rule';

export const internalError: Rule = {
  code: 'internal-error',
  severity: 'warning',
  explanation: `
A reader or rule of Versona failed on this file. Its other findings, and those of all other files, still hold.
This is a bug in Versona: please report it, with the file if you can.`,
};
