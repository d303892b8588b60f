import type { Rule } from '../rule';
import { unknownWorkItem } from './unknown-work-item';

export const planRules: readonly Rule[] = [unknownWorkItem];
