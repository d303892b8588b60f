import type { Rule } from '../rule';

export const sessionRules: readonly Rule[] = [];
