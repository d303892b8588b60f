import type { Listing } from '../operation';

export const gateOperations: readonly Listing[] = [
  {
    name: 'gate',
    title: 'Run Assay Gate',
    icon: 'law',
    offeredOn: [{ tags: ['work'] }, { tags: ['pack'] }, { tags: ['proof'], inline: true }],
    description:
      "Judge whether work is proven by evidence that holds for today's code, and say what would close each gap.",
    load: async () => (await import('./gate')).gate,
  },
  {
    name: 'health',
    title: 'Show Health',
    icon: 'pulse',
    offeredOn: [{ view: 'evidence', inline: true }, { view: 'sparks' }],
    description: 'List what needs attention, the most urgent first, each with its next step.',
    load: async () => (await import('../health/health')).health,
  },
];
