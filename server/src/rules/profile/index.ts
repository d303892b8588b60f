import type { Rule } from '../rule';
import { confusedSparks } from './confused-sparks';
import { historyInBlueprints } from './history-in-blueprints';
import { nonMarkdownArtifact } from './non-markdown-artifact';

export const profileRules: readonly Rule[] = [nonMarkdownArtifact, confusedSparks, historyInBlueprints];
