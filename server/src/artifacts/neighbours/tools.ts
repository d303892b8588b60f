/** Each is the `source` of its items, and its key under `neighbours` in versona.config.yaml. */
export const TOOLS = [
  'forgeplan',
  'code-forge',
  'tracer-dev',
  'forge-loop',
  'plan-forge',
  'beads',
  'wiki-forge',
] as const;

export type Tool = (typeof TOOLS)[number];
