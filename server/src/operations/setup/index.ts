import type { Listing } from '../operation';

export const setupOperations: readonly Listing[] = [
  {
    name: 'init',
    title: 'Set Up This Repository',
    editor: 'anywhere',
    description: 'Set a repository up for Forge, and for the coding agents that work in it.',
    load: async () => (await import('./init')).init,
  },
  {
    name: 'sync',
    title: 'Refresh Agent Instructions',
    description: 'Refresh the blocks that init wrote, after an upgrade or a change of configuration.',
    load: async () => (await import('./sync')).sync,
  },
];
