import type { ArtifactClass } from '../artifact-class';

export const evidenceClasses: readonly ArtifactClass[] = [];
