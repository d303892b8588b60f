import type { ArtifactClass } from '../artifact-class';
import { packIndex } from './pack-index';
import { packManifest } from './pack-manifest';

export const evidenceClasses: readonly ArtifactClass[] = [packIndex, packManifest];
