/** Spans of days. A day is YYYY-MM-DD, so days compare as text. */
import { VERSONA_CONFIG_PATH } from '../artifacts/config/versona-config';
import { usageError } from '../host/errors';
import { DAY_MS } from '../text/time';
import { excerpt } from '../text/wording';
import type { Workspace } from '../workspace/workspace';

/** Both ends are inclusive, and one that is left out is open. */
export interface Window {
  readonly since?: string;
  readonly until?: string;
}

export interface Iteration extends Required<Window> {
  readonly name: string;
}

const DEFAULT_ITERATION_WEEKS = 1;
const [SUNDAY, SATURDAY] = [0, 6];

export function holdsDay({ since, until }: Window, day: string): boolean {
  return (since === undefined || day >= since) && (until === undefined || day <= until);
}

export function addDays(day: string, days: number): string {
  return new Date(Date.parse(day) + days * DAY_MS).toISOString().slice(0, 10);
}

/** Negative if `last` is the earlier. */
export function daysBetween(first: string, last: string): number {
  return Math.round((Date.parse(last) - Date.parse(first)) / DAY_MS);
}

export function mondayOf(day: string): string {
  return addDays(day, -((new Date(day).getUTCDay() + 6) % 7));
}

/** The last Monday to Friday before `day`. */
export function lastWorkingDay(day: string): string {
  const previous = addDays(day, -1);
  return [SATURDAY, SUNDAY].includes(new Date(previous).getUTCDay()) ? lastWorkingDay(previous) : previous;
}

export function iterationDays(workspace: Workspace): number {
  return Math.max(
    1,
    Math.round(7 * (workspace.settings.forge.team?.iteration_weeks ?? DEFAULT_ITERATION_WEEKS)),
  );
}

/** Undefined without a cadence, or before it starts. */
export function iterationOn(workspace: Workspace, day: string): Iteration | undefined {
  const start = workspace.settings.versona.cadence?.start;
  if (start === undefined || day < start) return undefined;
  return nthIteration(workspace, start, Math.floor(daysBetween(start, day) / iterationDays(workspace)) + 1);
}

/** Takes `F3`, `3`, `current` or `previous`. */
export function iterationNamed(workspace: Workspace, name: string): Iteration {
  const start = workspace.settings.versona.cadence?.start;
  if (start === undefined) {
    const message = `Iterations need a first day. Set cadence.start in ${VERSONA_CONFIG_PATH}, or give days.`;
    throw usageError('no-cadence', message);
  }
  const number = /^f?([1-9]\d{0,3})$/i.exec(name)?.[1];
  if (number) return nthIteration(workspace, start, Number(number));
  const back = ['current', 'previous'].indexOf(name.toLowerCase());
  const found =
    back < 0 ? undefined : iterationOn(workspace, addDays(workspace.today, -back * iterationDays(workspace)));
  if (found) return found;
  const advice = back < 0 ? 'Use a name such as F3, current or previous.' : `F1 starts on ${start}.`;
  throw usageError('unknown-iteration', `There is no iteration "${excerpt(name)}". ${advice}`);
}

function nthIteration(workspace: Workspace, start: string, number: number): Iteration {
  const length = iterationDays(workspace);
  const since = addDays(start, (number - 1) * length);
  return { name: `F${number}`, since, until: addDays(since, length - 1) };
}
