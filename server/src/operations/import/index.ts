import type { Listing } from '../operation';

export const importOperations: readonly Listing[] = [
  {
    name: 'import cursor',
    title: 'Import Cursor History',
    editor: 'anywhere',
    description: "Turn Cursor's chats into scrubbed Markdown records, with a ledger to decide on them in.",
    load: async () => (await import('./import-cursor')).importCursor,
  },
];
