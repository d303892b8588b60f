import { bundleOperations } from './bundle';
import { canonicalizeOperations } from './canonicalize';
import { checkOperations } from './check';
import { contextOperations } from './context';
import { dayOperations } from './day';
import { decisionOperations } from './decisions';
import { evidenceOperations } from './evidence';
import { diagramOperations } from './diagram';
import { gateOperations } from './gate';
import { importOperations } from './import';
import type { Listing } from './operation';
import { overviewOperations } from './overview';
import { renameOperations } from './rename';
import { reportOperations } from './report';
import { requestOperations } from './request';
import { sessionOperations } from './session';
import { traceOperations } from './trace';
import { setupOperations } from './setup';
import { workOperations } from './work';

/** Every query and command. Each is loaded only when it is used, so that none slows another's start. */
export const catalogue: readonly Listing[] = [
  ...checkOperations,
  ...overviewOperations,
  ...requestOperations,
  ...sessionOperations,
  ...workOperations,
  ...contextOperations,
  ...dayOperations,
  ...decisionOperations,
  ...evidenceOperations,
  ...traceOperations,
  ...diagramOperations,
  ...gateOperations,
  ...reportOperations,
  ...renameOperations,
  ...importOperations,
  ...setupOperations,
  ...canonicalizeOperations,
  ...bundleOperations,
];
