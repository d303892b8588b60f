import type { Listing, Offer } from '../operation';

const ON_UNCLOSED: readonly Offer[] = [{ tags: ['session', 'open'] }, { tags: ['session', 'handed-off'] }];

export const sessionOperations: readonly Listing[] = [
  {
    name: 'session open',
    title: 'Open Session',
    icon: 'add',
    offeredOn: [
      { view: 'sessions', inline: true },
      { tags: ['work'], inline: true },
      { tags: ['request'], inline: true },
      { tags: ['route'], inline: true },
    ],
    description: 'Start a session: its folder, SESSION.md and manifest.',
    load: async () => (await import('./open')).openSession,
  },
  {
    name: 'session spike',
    title: 'Open Spike',
    offeredOn: [{ view: 'sessions' }, { tags: ['work'] }, { tags: ['request'] }],
    description: 'Start a session that tests a hypothesis within a timebox.',
    load: async () => (await import('./open')).openSpike,
  },
  {
    name: 'session route',
    title: 'Route Session',
    offeredOn: ON_UNCLOSED,
    description: "Decide which disciplines should review a session's work, by its phase.",
    load: async () => (await import('./route')).routeSession,
  },
  {
    name: 'session report',
    title: 'Start Review Report',
    offeredOn: ON_UNCLOSED,
    description: 'Start a §5 review report, with its work items and controls filled in.',
    load: async () => (await import('./report')).startReport,
  },
  {
    name: 'session handoff',
    title: 'Hand Off Session',
    icon: 'arrow-right',
    offeredOn: [{ tags: ['session', 'open'], inline: true }],
    description: 'End a session with a handoff, and optionally open the next one.',
    load: async () => (await import('./handoff')).handOffSession,
  },
  {
    name: 'session merge',
    title: 'Merge Reviews',
    offeredOn: ON_UNCLOSED,
    description: 'Join the reports of a session and its children into one recommendation.',
    load: async () => (await import('./merge')).mergeSession,
  },
  {
    name: 'session close',
    title: 'Close Session',
    offeredOn: ON_UNCLOSED,
    description: 'Close a session: hash its outputs, note it in the journal, and settle its request.',
    load: async () => (await import('./close')).closeSession,
  },
];
