import { beads } from './beads';
import { codeForge, codeForgeConfig } from './code-forge';
import { forgeLoop } from './forge-loop';
import { forgeplan } from './forgeplan';
import { contextMap, glossary } from './glossary';
import type { NeighbourClass } from './neighbour';
import { planForge } from './plan-forge';
import { tracerDev } from './tracer-dev';
import { wikiAdr, wikiDecisions } from './wiki-forge';

/** One file of these makes its repository a root. */
export const neighbourPlans: readonly NeighbourClass[] = [
  forgeplan,
  codeForge,
  tracerDev,
  forgeLoop,
  planForge,
  beads,
  wikiDecisions,
];

export const neighbourClasses: readonly NeighbourClass[] = [
  ...neighbourPlans,
  codeForgeConfig,
  wikiAdr,
  glossary,
  contextMap,
];
