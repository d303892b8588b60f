/** V8's defaults suit a program that runs for long. A check is over before most of its optimising would pay. */
import { getHeapStatistics, setFlagsFromString } from 'node:v8';

const FOR_SHORT_RUNS = [
  // Otherwise the optimiser works about as long as the check itself, and competes with it for the cores.
  '--no-turbo-inlining',
  '--no-turbo-inline-array-builtins',
  '--no-turbo-loop-peeling',
  '--interrupt-budget=120000',
  // Each pattern is compiled once, and not for an interpreter first.
  '--no-regexp-tier-up',
  // New objects keep to the same few pages. Touching fresh ones costs more than collecting more often.
  '--semi-space-growth-factor=1',
  // V8 would mark each new object with where it was made, and act on that only in a young generation of full size.
  '--no-allocation-site-pretenuring',
];

/** Most of what outlives the young generation is kept to the end, so collecting the rest each time it has grown fourfold frees little. */
const FOR_ROOMY_HEAPS = '--heap-growing-percent=1500';
/** In a smaller heap, garbage would have large files refused for want of room. */
const ROOMY_HEAP = 2 ** 31;

/** The V8 of Node 20, on which they were measured. Flags come and go, and V8 complains of one that it does not know. */
export const CAN_TUNE = process.versions.v8.startsWith('11.3.');

/** Node's own compiled code holds only for the default flags, so load first what will be needed of its modules. */
export function tuneForShortRun(): void {
  setFlagsFromString(FOR_SHORT_RUNS.join(' '));
  if (getHeapStatistics().heap_size_limit >= ROOMY_HEAP) setFlagsFromString(FOR_ROOMY_HEAPS);
}

/** The young generation's size cannot be set once Node runs. Loading a program makes it grow once, from 1 MB to 8. */
export function withGrowingHeap(load: () => void): void {
  setFlagsFromString('--semi-space-growth-factor=8');
  load();
  tuneForShortRun();
}
