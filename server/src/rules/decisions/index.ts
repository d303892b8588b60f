import type { Rule } from '../rule';
import { duplicateAdr } from './duplicate-adr';
import { supersededAdr } from './superseded-adr';
import { unknownAdr } from './unknown-adr';

export const decisionRules: readonly Rule[] = [duplicateAdr, supersededAdr, unknownAdr];
