import type { ArtifactClass } from '../artifact-class';
import { handoff } from './handoff';
import { sessionIndex, sessionManifest } from './session-record';

export const sessionClasses: readonly ArtifactClass[] = [sessionIndex, sessionManifest, handoff];
