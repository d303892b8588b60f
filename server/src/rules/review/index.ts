import type { Rule } from '../rule';
import { gateResultMismatch } from './gate-result-mismatch';
import { incompleteReview } from './incomplete-review';
import { missingSpikeClose } from './missing-spike-close';
import { recommendationMismatch } from './recommendation-mismatch';

export const reviewRules: readonly Rule[] = [
  gateResultMismatch,
  incompleteReview,
  missingSpikeClose,
  recommendationMismatch,
];
