import { commitRules } from './commit';
import { planRules } from './plan';
import { readingRules } from './reading';
import type { Rule } from './rule';
import { sessionRules } from './session';

export const rules: readonly Rule[] = [...readingRules, ...planRules, ...sessionRules, ...commitRules];
