import type { Listing } from '../operation';

export const traceOperations: readonly Listing[] = [
  {
    name: 'trace',
    title: 'Trace Work Item',
    description:
      'Follow a work item from its request, through sessions and commits, to its evidence and gate.',
    icon: 'type-hierarchy',
    offeredOn: [{ tags: ['work'] }],
    load: async () => (await import('./trace')).trace,
  },
];
