import type { Source } from '../source';
import { forgeplanHealth } from './forgeplan';
import { openRequests, openSessions } from './left-open';
import { orphans } from './orphans';
import { staleEvidence } from './stale-evidence';
import { unclassifiedCommits } from './unclassified-commits';
import { unprovenWork } from './unproven-work';
import { expiringWaivers } from './waivers';

/** Within one urgency, ailments keep this order. */
export const sources: readonly Source[] = [
  unprovenWork,
  staleEvidence,
  expiringWaivers,
  openSessions,
  openRequests,
  orphans,
  forgeplanHealth,
  unclassifiedCommits,
];
