import type { Generator } from './generator';
import { manifest } from './manifest';

export const generators: readonly Generator[] = [manifest];
