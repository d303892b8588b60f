import type { Listing } from '../operation';

export const checkOperations: readonly Listing[] = [
  {
    name: 'check',
    title: 'Check Workspace',
    description: 'Check the Forge files, each on its own and against the others.',
    load: async () => (await import('./check')).check,
  },
];
