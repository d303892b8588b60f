import type { Listing } from '../operation';

export const renameOperations: readonly Listing[] = [
  {
    name: 'rename',
    title: 'Rename Work Item or Session',
    description: 'Give a work item or a session a new id, in every file that may be rewritten.',
    // An editor has its own Rename Symbol, with a preview.
    editor: 'none',
    load: async () => (await import('./rename')).rename,
  },
];
