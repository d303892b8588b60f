import { table } from './prose';

export interface Row {
  readonly job: string;
  readonly ours: string;
  readonly peer?: string;
  readonly ratio?: string;
  readonly must?: string;
  readonly aim?: string;
  readonly isReached?: boolean;
  readonly isAimReached?: boolean;
}

interface Targets {
  readonly must?: number;
  readonly aim?: number;
}

/** For a job that may take at most so many times as long as its peer. */
export function atMost(job: string, ours: number, name: string, peer: number, targets: Targets): Row {
  const ratio = ours / peer;
  return {
    ...compared(job, ours, name, peer),
    ratio: `${ratio.toFixed(1)}×`,
    ...judged(targets, '≤', (target) => ratio <= target),
  };
}

/** For a job that must be at least so many times faster than its peer. */
export function atLeast(job: string, ours: number, name: string, peer: number, targets: Targets): Row {
  const ratio = peer / ours;
  return {
    ...compared(job, ours, name, peer),
    ratio: `${ratio.toFixed(1)}× faster`,
    ...judged(targets, '≥', (target) => ratio >= target),
  };
}

export function duration(milliseconds: number): string {
  if (milliseconds >= 1000) return `${(milliseconds / 1000).toFixed(2)} s`;
  return `${milliseconds.toFixed(milliseconds < 10 ? 1 : 0)} ms`;
}

export function markdownOf(rows: readonly Row[]): string {
  return table(
    ['Job', 'Versona', 'Compared with', 'Ratio', 'Must reach', 'Aim', 'Result'],
    rows.map((row) =>
      [row.job, row.ours, row.peer, row.ratio, row.must, row.aim, resultOf(row)].map((cell) => cell ?? ''),
    ),
  );
}

function compared(job: string, ours: number, name: string, peer: number): Row {
  return { job, ours: duration(ours), peer: `${name}: ${duration(peer)}` };
}

function judged({ must, aim }: Targets, sign: string, meets: (target: number) => boolean): Partial<Row> {
  return {
    ...(must !== undefined && { must: `${sign} ${must}×`, isReached: meets(must) }),
    ...(aim !== undefined && { aim: `${sign} ${aim}×`, isAimReached: meets(aim) }),
  };
}

function resultOf({ isReached, isAimReached }: Row): string | undefined {
  if (isReached === undefined) return undefined;
  if (!isReached) return '**missed**';
  return isAimReached ? 'aim reached' : 'reached';
}
