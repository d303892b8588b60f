import type { Listing } from '../operation';

export const canonicalizeOperations: readonly Listing[] = [
  {
    name: 'canonicalize',
    title: 'Canonicalize Imported Record',
    // People go through "Review Imported Records", which previews each decision.
    editor: 'hidden',
    description: 'Compare an imported record with the plan, or apply one of the actions A to G to it.',
    load: async () => (await import('./canonicalize')).canonicalize,
  },
];
