/** The dashboard's three lists, a page at a time. */
import { WORK_STATUSES } from '../../artifacts/plan/work-entry';
import { workKey } from '../../artifacts/references';
import { compareText } from '../../host/repo-path';
import { excerpt } from '../../text/wording';
import { type CommitEvent, isLinked } from '../../tracking/activity';
import type { WorkUnit } from '../../tracking/roll-up';
import { holdsDay } from '../../tracking/windows';
import { groupBy } from '../../workspace/group-by';
import { workItemsByKey } from '../../workspace/work';
import type { Workspace } from '../../workspace/workspace';
import type { Survey } from './survey';
import type {
  CommitRow,
  CommitSelection,
  Dashboard,
  EpicRow,
  Page,
  UnitColumn,
  UnitRow,
  WorkName,
} from './types';

type Unit = WorkUnit<CommitEvent>;

const PAGE_SIZES = { epics: 5, units: 10, commits: 50 };
const MAX_TEXT_LENGTH = 200;

/** Units come in the natural order of their ids, which a stable sort keeps among equals. */
const COMPARE: Record<Exclude<UnitColumn, 'id'>, (a: Unit, b: Unit) => number> = {
  status: (a, b) => statusRank(a) - statusRank(b),
  commits: (a, b) => a.events.length - b.events.length,
  last: (a, b) => (a.events[0]?.instant ?? 0) - (b.events[0]?.instant ?? 0),
};

export function unitPage(
  { units }: Survey,
  { column, isDescending }: Dashboard['order'],
  search = '',
  index = 0,
): Page<UnitRow> {
  const words = search.toLowerCase().split(/\s+/);
  const found = units.filter(({ id, item }) => {
    const text = `${id} ${item?.title ?? ''}`.toLowerCase();
    return words.every((word) => text.includes(word));
  });
  if (column !== 'id') found.sort((a, b) => (isDescending ? -1 : 1) * COMPARE[column](a, b));
  else if (isDescending) found.reverse();
  return pageOf(found, index, PAGE_SIZES.units, (unit) => ({
    ...nameOf(unit),
    commits: unit.events.length,
    last: unit.events[0]?.day ?? '',
  }));
}

/** Epics with commits come first, as a long plan has many at rest. */
export function epicPage({ epics, leaves }: Survey, index = 0): Page<EpicRow> {
  const ordered = epics.toSorted((a, b) => Math.sign(b.events.length) - Math.sign(a.events.length));
  return pageOf(ordered, index, PAGE_SIZES.epics, (epic) => {
    const { id, done, total, events } = epic;
    const having = (wanted: string): number =>
      leaves.get(id)?.filter(({ status }) => status === wanted).length ?? 0;
    return {
      ...nameOf(epic),
      commits: events.length,
      items: { done, active: having('in-progress'), blocked: having('blocked'), total },
    };
  });
}

export function commitPage(
  workspace: Workspace,
  survey: Survey,
  selection: CommitSelection,
  index = 0,
): Page<CommitRow> {
  const { linkage, period = {} } = selection;
  const items = workItemsByKey(workspace);
  const selected = commitsOfWork(survey, selection).filter(
    (commit) => holdsDay(period, commit.day) && (!linkage || isLinked(commit) === (linkage === 'linked')),
  );
  return pageOf(selected, index, PAGE_SIZES.commits, ({ hash, subject, contributor, day, refs }) => ({
    hash,
    subject: excerpt(subject, MAX_TEXT_LENGTH),
    author: contributorName(survey, contributor),
    day,
    work: refs.map((id) => nameOf({ id, item: items.get(workKey(id)) })),
  }));
}

/** By name alone: a list of people is never a ranking. */
export function contributorChoices(survey: Survey): { value: string; label: string }[] {
  const ids = new Set([...survey.contributors.keys(), ...(survey.contributor ? [survey.contributor] : [])]);
  const named = [...ids].filter(Boolean).map((value) => ({ value, label: contributorName(survey, value) }));
  const namesakes = groupBy(named, ({ label }) => [label]);
  return named
    .map(({ value, label }) => ({
      value,
      label: namesakes.get(label)?.length === 1 ? label : `${label} <${excerpt(value)}>`,
    }))
    .sort((a, b) => compareText(a.label.toLowerCase(), b.label.toLowerCase()));
}

function contributorName({ contributors }: Survey, id: string): string {
  const { name = '', isBot = false } = contributors.get(id) ?? {};
  return `${excerpt(name || id)}${isBot ? ' (bot)' : ''}`;
}

function commitsOfWork(
  { commits, units, epics }: Survey,
  { unit, epic }: CommitSelection,
): readonly CommitEvent[] {
  const wanted = unit ?? epic;
  if (wanted === undefined) return commits;
  return (unit === undefined ? epics : units).find(({ id }) => id === wanted)?.events ?? [];
}

function nameOf({ id, item }: Pick<Unit, 'id' | 'item'>): WorkName {
  return { id: item?.id ?? id, title: excerpt(item?.title ?? '', MAX_TEXT_LENGTH), status: item?.status };
}

function statusRank({ item }: Unit): number {
  return item ? WORK_STATUSES.indexOf(item.status) : WORK_STATUSES.length;
}

/** A page past the end is the last one, as a list may shrink while it is being read. */
function pageOf<Item, Row>(
  all: readonly Item[],
  asked: number,
  size: number,
  rowOf: (item: Item) => Row,
): Page<Row> {
  const index = Math.max(0, Math.min(asked, Math.ceil(all.length / size) - 1));
  return { rows: all.slice(index * size, (index + 1) * size).map(rowOf), index, size, total: all.length };
}
