import type { Listing } from '../operation';

export const sessionOperations: readonly Listing[] = [
  {
    name: 'session open',
    title: 'Open Session',
    icon: 'add',
    offeredOn: [
      { view: 'sessions', inline: true },
      { tags: ['work'], inline: true },
    ],
    description: 'Start a session: its folder, SESSION.md and manifest.',
    load: async () => (await import('./open')).openSession,
  },
  {
    name: 'session handoff',
    title: 'Hand Off Session',
    icon: 'arrow-right',
    offeredOn: [{ tags: ['session', 'open'], inline: true }],
    description: 'End a session with a handoff, and optionally open the next one.',
    load: async () => (await import('./handoff')).handOffSession,
  },
];
