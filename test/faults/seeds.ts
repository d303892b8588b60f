/** `VERSONA_LONG=100 npm test -- test/faults` tries a hundred times as many cases, from a new seed. */
const factor = Number(process.env.VERSONA_LONG ?? 1);

export const isLong = factor > 1;
export const RUNS = { numRuns: 200 * factor, seed: isLong ? Date.now() : 1 };
export const TIMEOUT = 120_000 * factor;
