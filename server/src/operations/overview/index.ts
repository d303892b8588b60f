import type { Listing } from '../operation';

export const overviewOperations: readonly Listing[] = [
  {
    name: 'status',
    title: 'Show Status',
    description: "Show the Charge's progress, blocked work, open sessions, today's commits and findings.",
    load: async () => (await import('./status')).status,
  },
  {
    name: 'list',
    title: 'List',
    description: 'List work items, sessions, evidence packs, requests or decisions.',
    editor: 'hidden',
    load: async () => (await import('./list')).list,
  },
];
