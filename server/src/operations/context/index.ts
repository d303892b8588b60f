import type { Listing } from '../operation';

export const contextOperations: readonly Listing[] = [
  {
    name: 'context',
    title: 'Show Context for an Agent',
    offeredOn: [{ tags: ['work'] }],
    description:
      'Gather what is needed to start on a work item: criteria, concerns, last handoff, evidence owed, decisions and spec.',
    load: async () => (await import('./context')).context,
  },
];
