import type { Listing } from '../operation';

export const checkOperations: readonly Listing[] = [
  {
    name: 'check',
    title: 'Check Workspace',
    description: 'Check the Forge files, each on its own and against the others.',
    load: async () => (await import('./check')).check,
  },
  {
    name: 'check-commit',
    title: 'Check Commit Message',
    description: 'Check the work references in a commit message, or in a range of commits.',
    editor: 'none',
    load: async () => (await import('./check-commit')).checkCommit,
  },
];
