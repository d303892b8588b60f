import type { ArtifactClass } from './artifact-class';
import { forgeConfig } from './config/forge-config';
import { versonaConfig } from './config/versona-config';
import { evidenceClasses } from './evidence';
import { planClasses } from './plan';
import { sessionClasses } from './session';

/** A file belongs to the first class that has a home for it. */
export const artifactClasses: readonly ArtifactClass[] = [
  forgeConfig,
  versonaConfig,
  ...sessionClasses,
  ...planClasses,
  ...evidenceClasses,
];
