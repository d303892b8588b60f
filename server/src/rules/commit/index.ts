import type { Rule } from '../rule';
import { unlinkedCommit } from './unlinked-commit';

export const commitRules: readonly Rule[] = [unlinkedCommit];
