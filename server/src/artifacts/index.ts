import { recipe } from './agents/recipe';
import { versonaRule } from './agents/versona-rule';
import type { ArtifactClass } from './artifact-class';
import { forgeConfig } from './config/forge-config';
import { versonaConfig } from './config/versona-config';
import { adr } from './decisions/adr';
import { emberLog } from './decisions/ember-log';
import { diagram } from './diagram/diagram';
import { eventClasses } from './events';
import { evidenceClasses } from './evidence';
import { gateRecord } from './gate/gate-record';
import { importClasses } from './imports';
import { journal } from './journal/journal';
import { neighbourClasses } from './neighbours';
import { planClasses } from './plan';
import { reviewReport } from './review/review-report';
import { sessionClasses } from './session';
import { standardsRegistry } from './standards/registry';
import { waiver } from './standards/waiver';

/** A file belongs to the first class that has a home for it. */
export const artifactClasses: readonly ArtifactClass[] = [
  forgeConfig,
  versonaConfig,
  ...sessionClasses,
  ...planClasses,
  ...evidenceClasses,
  ...eventClasses,
  ...importClasses,
  reviewReport,
  emberLog,
  adr,
  journal,
  gateRecord,
  standardsRegistry,
  waiver,
  diagram,
  versonaRule,
  recipe,
  ...neighbourClasses,
];
