import type { Listing } from '../operation';

export const overviewOperations: readonly Listing[] = [];
