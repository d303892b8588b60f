import type { Generator } from './generator';

export const generators: readonly Generator[] = [];
