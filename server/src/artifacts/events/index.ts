import type { ArtifactClass } from '../artifact-class';
import { eventLog } from './event-log';
import { timeLog } from './time-log';

export const eventClasses: readonly ArtifactClass[] = [timeLog, eventLog];
