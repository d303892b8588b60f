import type { Rule } from '../rule';
import { brokenAnchor } from './broken-anchor';
import { brokenLink } from './broken-link';
import { hashMismatch } from './hash-mismatch';
import { joinedIds } from './joined-ids';
import { rewrittenLedger } from './rewritten-ledger';
import { uncertainEncoding } from './uncertain-encoding';

export const auditRules: readonly Rule[] = [
  brokenLink,
  brokenAnchor,
  hashMismatch,
  rewrittenLedger,
  joinedIds,
  uncertainEncoding,
];
