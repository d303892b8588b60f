import type { Rule } from '../rule';
import { avoidedWord } from './avoided-word';
import { danglingReference } from './dangling-reference';

export const neighbourRules: readonly Rule[] = [danglingReference, avoidedWord];
