/** V8's defaults suit a program that runs for long. A check is over before most of its optimising would pay. */
import { setFlagsFromString } from 'node:v8';

const FOR_SHORT_RUNS = [
  // Otherwise the optimiser works about as long as the check itself, and competes with it for the cores.
  '--no-turbo-inlining',
  '--interrupt-budget=200000',
  // Each pattern is compiled once, and not for an interpreter first.
  '--no-regexp-tier-up',
  // New objects keep to the same few pages. Touching fresh ones costs more than collecting more often.
  '--semi-space-growth-factor=1',
];

/** That of Node 20, on which they were measured. Flags come and go, and V8 complains of one that it does not know. */
const V8_VERSION = '11.3.';

/** Node's own compiled code holds only for the default flags, so its modules that will be needed are loaded first. */
export function tuneForShortRun(load: NodeJS.Require, modules: readonly string[]): void {
  if (!process.versions.v8.startsWith(V8_VERSION)) return;
  for (const name of modules) load(name);
  setFlagsFromString(FOR_SHORT_RUNS.join(' '));
}
