import type { Listing } from '../operation';

export const bundleOperations: readonly Listing[] = [
  {
    name: 'bundle export',
    title: 'Export Bundle',
    offeredOn: [{ view: 'evidence' }],
    description: 'Write the Forge tree, or what belongs to some work items, as one file with hashes.',
    load: async () => (await import('./export')).exportBundle,
  },
  {
    name: 'bundle import',
    title: 'Import Bundle',
    offeredOn: [{ view: 'evidence' }],
    editor: 'anywhere',
    description: 'Verify a bundle, and restore its files. Ledgers only gain lines.',
    load: async () => (await import('./import')).importBundle,
  },
];
