import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { times } from './prose';

export interface Command {
  /** Node, unless another is named. */
  readonly program?: string;
  readonly args: readonly string[];
  readonly cwd: string;
}

/** Runs it to its end, with its output going into pipes. */
export function run({ program = process.execPath, args, cwd }: Command): SpawnSyncReturns<Buffer> {
  // Extra certificates slow every start of Node, which would flatter the ratios.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const result = spawnSync(program, args, { cwd, env, maxBuffer: Infinity });
  if (result.error) throw result.error;
  return result;
}

/** The median milliseconds of each job. They take turns, so a busy spell on the machine slows them all alike. */
export function race<Name extends string>(
  rounds: number,
  jobs: Record<Name, readonly Command[]>,
): Record<Name, number> {
  const entries = Object.entries<readonly Command[]>(jobs);
  const results = times(rounds, () => entries.map(([, commands]) => millisecondsOf(commands)));
  const medians = entries.map(([name], job) => [name, median(results.flatMap((round) => round[job] ?? []))]);
  return Object.fromEntries(medians) as Record<Name, number>;
}

export function median(values: readonly number[]): number {
  return percentile(values, 50);
}

/** By nearest rank. */
export function percentile(values: readonly number[], percent: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil((values.length * percent) / 100) - 1] ?? NaN;
}

export function millisecondsOf(commands: readonly Command[]): number {
  const start = performance.now();
  commands.forEach(run);
  return performance.now() - start;
}
