import type { Rule } from '../rule';
import { duplicateControl } from './duplicate-control';
import { duplicateWaiver } from './duplicate-waiver';
import { expiredWaiver } from './expired-waiver';
import { unknownControl } from './unknown-control';

export const standardsRules: readonly Rule[] = [
  duplicateControl,
  duplicateWaiver,
  expiredWaiver,
  unknownControl,
];
