import { getHeapStatistics } from 'node:v8';

/** In bytes: the most that this process may hold, and how much of that is not in use. */
export function heap(): { readonly limit: number; readonly free: number } {
  const { heap_size_limit: limit, used_heap_size: used } = getHeapStatistics();
  return { limit, free: limit - used };
}
