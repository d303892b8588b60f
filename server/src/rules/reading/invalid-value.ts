import { changeTo } from '../change-to';
import type { Rule } from '../rule';

export const invalidValue: Rule = {
  code: 'invalid-value',
  severity: 'error',
  explanation: `
A field has the wrong type, a value outside its list, or a date that does not exist. JSON follows its schema
exactly. In YAML and front matter an optional field may be empty, an id may look like a number, and a time may
lack its seconds. Unknown keys are always allowed.`,
  fixesFor: ({ at, replacement }) => changeTo(at, replacement),
};
