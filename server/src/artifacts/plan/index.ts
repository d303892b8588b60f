import type { ArtifactClass } from '../artifact-class';

export const planClasses: readonly ArtifactClass[] = [];
