import type { Listing } from '../operation';

export const workOperations: readonly Listing[] = [
  {
    name: 'work new',
    title: 'New Work Item',
    icon: 'add',
    offeredOn: [{ view: 'sparks', inline: true }, { tags: ['can-parent'] }],
    description: 'Add a work item under a parent, with the next free id, in the form that the plan uses.',
    load: async () => (await import('./work-new')).newWork,
  },
  {
    name: 'work start',
    title: 'Start Work',
    icon: 'play',
    offeredOn: [{ tags: ['can-start'], inline: true }],
    description: 'Mark a Spark in progress in the Charge, and optionally make its branch and worktree.',
    load: async () => (await import('./work-start')).startWork,
  },
  {
    name: 'work branch',
    title: 'Start Work on a Branch',
    offeredOn: [{ tags: ['can-start'] }, { tags: ['can-finish', 'in-progress'] }],
    description: 'Start a Spark on a branch of its own: short for work start --branch.',
    load: async () => (await import('./work-start')).startOnBranch,
  },
  {
    name: 'next',
    title: 'Show What Is Next',
    offeredOn: [{ view: 'sparks' }],
    description:
      'List the Sparks that can go ahead, in waves that can run in parallel, and what holds the others.',
    load: async () => (await import('./next')).next,
  },
];
