import type { Listing } from '../operation';

export const checkOperations: readonly Listing[] = [];
