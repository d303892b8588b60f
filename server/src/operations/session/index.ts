import type { Listing } from '../operation';

export const sessionOperations: readonly Listing[] = [];
