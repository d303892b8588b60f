import type { Watch } from '../../tracking/git-log';
import { scopeNames } from '../../tracking/scopes';
import type { Root } from '../root';
import { tally } from './bars';
import { commitPage, contributorChoices, epicPage, unitPage } from './lists';
import { surveyOf } from './survey';
import type { Dashboard, DashboardQuery } from './types';
import { chosenWindow, windowChoices } from './windows';

const UNTRUSTED =
  'Git does not run in Restricted Mode, so no commits are counted. Trust this workspace to see its history.';

export async function dashboardOf(
  { workspace, name }: Root,
  query: DashboardQuery,
  { isTrusted = true, ...watch }: Watch & { isTrusted?: boolean } = {},
): Promise<Dashboard> {
  const { value: window, since, until } = chosenWindow(workspace, query.window);
  const scopes = scopeNames(workspace);
  const scope = scopes.find((known) => known === query.scope);
  const contributor = query.contributor === '' ? undefined : query.contributor;
  const survey = await surveyOf(workspace, { since, until, scope, contributor }, watch);
  const { selection, order = { column: 'last', isDescending: true } } = query;
  return {
    name,
    notices: isTrusted ? survey.notes : [UNTRUSTED],
    filters: {
      window: {
        value: window,
        options: windowChoices(workspace).map(({ value, label }) => ({ value, label })),
      },
      scope: {
        value: scope ?? '',
        options: [
          { value: '', label: 'Whole repository' },
          ...scopes.map((value) => ({ value, label: value })),
        ],
      },
      contributor: {
        value: survey.contributor ?? '',
        options: [{ value: '', label: 'Everyone' }, ...contributorChoices(survey)],
      },
    },
    period: survey.period,
    totals: { ...tally(survey.commits), units: survey.units.length },
    activity: survey.bars,
    epics: epicPage(survey, query.epicPage),
    order,
    units: unitPage(survey, order, query.search, query.unitPage),
    commits: selection && commitPage(workspace, survey, selection, query.commitPage),
  };
}
