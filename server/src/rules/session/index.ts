import type { Rule } from '../rule';
import { brokenPath } from './broken-path';
import { duplicateSessionId } from './duplicate-session-id';
import { invalidSessionId } from './invalid-session-id';
import { manifestMismatch } from './manifest-mismatch';
import { misplacedSession } from './misplaced-session';
import { missingFrontMatter } from './missing-front-matter';
import { missingParentSession } from './missing-parent-session';
import { missingRecommendedField } from './missing-recommended-field';
import { repeatedLedgerLine } from './repeated-ledger-line';
import { sessionCycle } from './session-cycle';
import { sessionIdMismatch } from './session-id-mismatch';
import { unknownRequest } from './unknown-request';
import { unknownSession } from './unknown-session';
import { unknownVersonaKind } from './unknown-versona-kind';

export const sessionRules: readonly Rule[] = [
  misplacedSession,
  missingFrontMatter,
  missingRecommendedField,
  invalidSessionId,
  sessionIdMismatch,
  duplicateSessionId,
  unknownVersonaKind,
  manifestMismatch,
  missingParentSession,
  sessionCycle,
  unknownSession,
  unknownRequest,
  brokenPath,
  repeatedLedgerLine,
];
