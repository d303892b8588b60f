import type { Rule } from '../rule';

export const syntaxError: Rule = {
  code: 'syntax-error',
  severity: 'error',
  explanation: `
The JSON, YAML or front matter cannot be parsed. Only the first error of a file, or of a ledger line, is
shown, as later ones mostly follow from it. What can be recovered still appears in the views. Front matter in
any language but YAML is reported here and never run.`,
};
