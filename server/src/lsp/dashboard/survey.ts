import { type Activity, activityOf, type CommitEvent, type Filter } from '../../tracking/activity';
import type { Watch } from '../../tracking/git-log';
import { gitStateOf } from '../../tracking/git-state';
import { linkerFor } from '../../tracking/history';
import { type Epic, epicProgress, type WorkUnit, workUnits } from '../../tracking/roll-up';
import { childrenOf, type WorkItem, workItems } from '../../workspace/work';
import type { Workspace } from '../../workspace/workspace';
import { barsOver } from './bars';
import type { Activity as Bars, Period } from './types';

/** All that takes a pass over the history. Sorting, searching and turning a page only read it. */
export interface Survey extends Activity {
  readonly period: Period;
  readonly bars: Bars;
  readonly units: readonly WorkUnit<CommitEvent>[];
  readonly epics: readonly Epic<CommitEvent>[];
  /** By epic, the items at the bottom of the plan. */
  readonly leaves: ReadonlyMap<string, readonly Pick<WorkItem, 'status'>[]>;
}

/** The last survey is kept for as long as its filter, the history, the plan and the settings stay the same. */
export async function surveyOf(workspace: Workspace, filter: Filter, watch?: Watch): Promise<Survey> {
  const { head, basis } = await gitStateOf(workspace);
  const { settings, today } = workspace;
  const inputs = [
    JSON.stringify(filter),
    head,
    basis,
    today,
    settings,
    workItems(workspace),
    workspace.derive(linkerFor),
  ];
  const slot = workspace.derive(surveySlot);
  if (head !== undefined && slot.last?.inputs.every((input, index) => input === inputs[index]))
    return slot.last.survey;
  const survey = summarize(workspace, filter, await activityOf(workspace, filter, watch));
  slot.last = { inputs, survey };
  return survey;
}

/** It reads nothing, so `derive` keeps one for each workspace. */
function surveySlot(): { last?: { readonly inputs: readonly unknown[]; readonly survey: Survey } } {
  return {};
}

function summarize(workspace: Workspace, filter: Filter, activity: Activity): Survey {
  const { commits } = activity;
  const period = {
    since: filter.since ?? commits.at(-1)?.day ?? workspace.today,
    until: filter.until ?? commits[0]?.day ?? workspace.today,
  };
  const leaves = workItems(workspace)
    .filter(({ id }) => childrenOf(workspace, id).length === 0)
    .map(({ id, status }) => ({ refs: [id], status }));
  return {
    ...activity,
    period,
    bars: barsOver(period, commits),
    units: workUnits(workspace, commits),
    epics: epicProgress(workspace, commits),
    leaves: new Map(epicProgress(workspace, leaves).map(({ id, events }) => [id, events])),
  };
}
