import type { ArtifactClass } from '../artifact-class';
import { graphLedger } from '../ledger/graph-ledger';
import { requestLedger } from '../ledger/request-ledger';
import { artifactManifest } from './artifact-manifest';
import { handoff } from './handoff';
import { misplacedSession } from './misplaced-session';
import { routingDecision } from './routing-decision';
import { sessionIndex, sessionManifest } from './session-record';

export const sessionClasses: readonly ArtifactClass[] = [
  sessionIndex,
  sessionManifest,
  misplacedSession,
  handoff,
  routingDecision,
  artifactManifest,
  requestLedger,
  graphLedger,
];
