import type { Listing } from '../operation';

export const reportOperations: readonly Listing[] = [
  {
    name: 'report',
    title: 'Show Report',
    icon: 'graph',
    offeredOn: [{ view: 'sparks' }],
    editor: 'anywhere',
    description:
      'Report on git history and the plan: activity, standup, sprint, flow, phase, pairing, hotspots or time.',
    load: async () => (await import('./report')).report,
  },
  {
    name: 'time log',
    title: 'Log Time',
    offeredOn: [{ tags: ['work'] }],
    description: 'Log minutes spent on a work item.',
    load: async () => (await import('./record')).logTime,
  },
  {
    name: 'event add',
    title: 'Note Blocker or Review',
    offeredOn: [{ tags: ['work'] }],
    description: 'Note a blocker, its end, or a completed review.',
    load: async () => (await import('./record')).addEvent,
  },
];
