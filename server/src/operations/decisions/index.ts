import type { Listing } from '../operation';

export const decisionOperations: readonly Listing[] = [
  {
    name: 'ember add',
    title: 'Log a Decision',
    offeredOn: [{ view: 'sparks' }, { tags: ['work'] }],
    description: "Add a decision to today's Ember Log.",
    load: async () => (await import('./ember-add')).addEmber,
  },
  {
    name: 'adr new',
    title: 'New ADR',
    description: 'Start an architecture decision record with the next number.',
    load: async () => (await import('./adr-new')).newAdr,
  },
];
