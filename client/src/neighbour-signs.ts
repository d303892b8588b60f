/** A file, or a folder with a file that matches `glob`. */
export interface Sign {
  readonly path: string;
  readonly glob?: string;
}

/**
 * Where other planning tools keep their plans. Unrelated tools use the same names, so a sign only starts the server,
 * which judges the files by their shape. Nothing is shown unless it finds a plan.
 */
export const NEIGHBOUR_SIGNS: readonly Sign[] = [
  { path: '.forgeplan' },
  { path: '.beads/issues.jsonl' },
  { path: 'forge-state.json' },
  { path: '.code-forge.json' },
  { path: '.code-forge/tmp' },
  ...['planning', 'docs/planning', 'docs/history/planning', 'docs/tracers'].map((path) => ({
    path,
    glob: '**/state.json',
  })),
  { path: 'docs/plans', glob: '**/Phase-*-PLAN.md' },
  { path: 'projects', glob: '*/decisions.md' },
];
