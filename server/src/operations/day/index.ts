import type { Listing } from '../operation';

export const dayOperations: readonly Listing[] = [
  {
    name: 'charge new',
    title: "Start Today's Charge",
    icon: 'calendar',
    offeredOn: [{ view: 'sparks' }, { tags: ['charge', 'stale'], inline: true }],
    description: "Archive the old Charge and start today's, with the unfinished Sparks.",
    load: async () => (await import('./charge-new')).newCharge,
  },
  {
    name: 'charge add',
    title: 'Add to Charge',
    icon: 'flame',
    offeredOn: [
      { tags: ['can-charge'], inline: true },
      { tags: ['charge'], inline: true },
    ],
    description: 'Add a work item to the Charge.',
    load: async () => (await import('./charge-add')).addToCharge,
  },
  {
    name: 'charge set',
    title: 'Set Status in Charge',
    offeredOn: [{ tags: ['work', 'charged'] }],
    description: "Set a Spark's status in the Charge, with the reason if it is blocked or banked.",
    load: async () => (await import('./charge-set')).setInCharge,
  },
  {
    name: 'charge done',
    title: 'Mark Done',
    icon: 'check',
    offeredOn: [{ tags: ['can-finish'], inline: true }],
    description: 'Mark a Spark in the Charge done.',
    load: async () => (await import('./charge-set')).markAs('done'),
  },
  {
    name: 'charge block',
    title: 'Mark Blocked',
    icon: 'circle-slash',
    offeredOn: [{ tags: ['can-block'], inline: true }],
    description: 'Mark a Spark in the Charge blocked by an outside impediment.',
    load: async () => (await import('./charge-set')).markAs('blocked'),
  },
  {
    name: 'charge bank',
    title: 'Mark Banked',
    offeredOn: [{ tags: ['can-finish'] }],
    description: 'Mark a Spark in the Charge banked: paused on purpose.',
    load: async () => (await import('./charge-set')).markAs('banked'),
  },
  {
    name: 'journal',
    title: "Open Today's Journal",
    offeredOn: [{ view: 'sparks' }],
    description: "Start or add to today's journal, with the Sparks that are done.",
    load: async () => (await import('./journal')).journal,
  },
];
