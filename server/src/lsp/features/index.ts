import type { Feature } from '../feature';
import { diagnostics } from './diagnostics';
import { fileWatching } from './file-watching';
import { operations } from './operations';
import { trees } from './trees';

export const features: readonly Feature[] = [diagnostics, fileWatching, operations, trees];
