import { addDays, iterationOn, type Window } from '../../tracking/windows';
import type { Workspace } from '../../workspace/workspace';

export interface WindowChoice extends Window {
  readonly value: string;
  readonly label: string;
}

const DEFAULT_DAYS = 30;

/** The values are relative, so that a remembered filter moves with the calendar. */
export function windowChoices(workspace: Workspace): WindowChoice[] {
  const current = iterationOn(workspace, workspace.today);
  const previous = current && iterationOn(workspace, addDays(current.since, -1));
  return [
    ...[7, DEFAULT_DAYS, 90, 365].map((days) => lastDays(workspace, days)),
    ...(current ? [{ ...current, value: 'current', label: `This iteration (${current.name})` }] : []),
    ...(previous ? [{ ...previous, value: 'previous', label: `Last iteration (${previous.name})` }] : []),
    { value: 'all', label: 'All time' },
  ];
}

export function chosenWindow(workspace: Workspace, value: string | undefined): WindowChoice {
  return (
    windowChoices(workspace).find((choice) => choice.value === value) ?? lastDays(workspace, DEFAULT_DAYS)
  );
}

function lastDays({ today }: Workspace, days: number): WindowChoice {
  return { value: `${days}d`, label: `Last ${days} days`, since: addDays(today, 1 - days), until: today };
}
