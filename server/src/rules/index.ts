import { auditRules } from './audit';
import { commitRules } from './commit';
import { misspeltSetting } from './config/misspelt-setting';
import { unknownRule } from './config/unknown-rule';
import { contractRules } from './contract';
import { decisionRules } from './decisions';
import { unprovenWork } from './gate/unproven-work';
import { neighbourRules } from './neighbours';
import { planRules } from './plan';
import { profileRules } from './profile';
import { readingRules } from './reading';
import { reviewRules } from './review';
import type { Rule } from './rule';
import { likelySecret } from './secrets/likely-secret';
import { sessionRules } from './session';
import { standardsRules } from './standards';

const others: readonly Rule[] = [
  ...readingRules,
  ...planRules,
  ...sessionRules,
  ...reviewRules,
  ...decisionRules,
  ...standardsRules,
  unprovenWork,
  ...contractRules,
  ...auditRules,
  ...profileRules,
  ...neighbourRules,
  misspeltSetting,
  likelySecret,
  ...commitRules,
];

export const rules: readonly Rule[] = [...others, unknownRule(others)];
