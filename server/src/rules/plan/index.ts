import type { Rule } from '../rule';
import { duplicateWorkItem } from './duplicate-work-item';
import { staleCharge } from './stale-charge';
import { unknownStatus } from './unknown-status';
import { unknownWorkItem } from './unknown-work-item';
import { workCycle } from './work-cycle';

export const planRules: readonly Rule[] = [
  unknownWorkItem,
  duplicateWorkItem,
  workCycle,
  unknownStatus,
  staleCharge,
];
