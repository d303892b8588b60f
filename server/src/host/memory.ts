import { createRequire } from 'node:module';
import type * as v8 from 'node:v8';

/** The most that this process may hold. Few runs ask, so the others do not load `node:v8`. */
export function heapBytes(): number {
  return (createRequire(process.execPath)('node:v8') as typeof v8).getHeapStatistics().heap_size_limit;
}
