import type { Listing } from '../operation';

export const evidenceOperations: readonly Listing[] = [
  {
    name: 'evidence new',
    title: 'New Evidence Pack',
    icon: 'add',
    offeredOn: [
      { view: 'evidence', inline: true },
      { tags: ['work'] },
      { tags: ['needs-pack'], inline: true },
    ],
    description: 'Start an evidence pack for work items, or have one cover more.',
    load: async () => (await import('./new')).newPack,
  },
  {
    name: 'evidence add',
    title: 'Add Evidence',
    icon: 'new-file',
    offeredOn: [{ tags: ['pack'] }, { tags: ['needs-file'], inline: true }],
    description: 'Copy files into an evidence pack, and record their hashes.',
    load: async () => (await import('./add')).addEvidence,
  },
  {
    name: 'evidence run',
    title: 'Run as Evidence',
    icon: 'play',
    offeredOn: [
      { view: 'evidence' },
      { tags: ['pack'], inline: true },
      { tags: ['needs-run'], inline: true },
      { tags: ['work'] },
    ],
    runsCommands: true,
    description: 'Run a command, and record its log and exit status as evidence.',
    load: async () => (await import('./run')).runEvidence,
  },
  {
    name: 'evidence rerun',
    title: 'Run Evidence Again',
    icon: 'debug-rerun',
    offeredOn: [{ tags: ['rerunnable'], inline: true }],
    runsCommands: true,
    description: "Run again the command behind a pack's latest evidence of a type.",
    load: async () => (await import('./rerun')).rerunEvidence,
  },
  {
    name: 'recipe run',
    title: 'Run Recipe',
    icon: 'run-all',
    offeredOn: [{ tags: ['session', 'open'] }],
    runsCommands: true,
    description: "Run a recipe, and register its outputs in a session's artifact manifest.",
    load: async () => (await import('./recipe')).runRecipe,
  },
];
