import type { Listing } from '../operation';

export const requestOperations: readonly Listing[] = [
  {
    name: 'intake',
    title: 'Record Request',
    icon: 'inbox',
    offeredOn: [{ view: 'sessions', inline: true }, { tags: ['work'] }],
    description: 'Record a request in the ledger, where it waits for a session.',
    load: async () => (await import('./intake')).intake,
  },
];
