/** Merges all that the workspace says of one id. */
import {
  declares,
  type WorkEntry,
  workEntries,
  type WorkKind,
  type WorkOrigin,
  type WorkStatus,
} from '../artifacts/plan/work-entry';
import { impliedAncestors, impliedKind } from '../artifacts/plan/work-id';
import { workKey } from '../artifacts/references';
import type { Located } from '../text/text-file';
import type { Workspace } from './workspace';

export interface WorkItem {
  readonly id: string;
  readonly title: string;
  readonly kind: WorkKind;
  readonly type?: string;
  readonly status: WorkStatus;
  readonly reason?: string;
  /** The stated parent, else the nearest item that its id spells out. */
  readonly parent?: string;
  readonly dependsOn: readonly string[];
  readonly phase?: string;
  readonly acceptance: readonly string[];
  readonly estimate?: string;
  /** `forge`, or the neighbouring tool that keeps it. */
  readonly source: string;
  /** Where it is best described. */
  readonly at: Located;
  readonly entries: readonly WorkEntry[];
}

const FRESHEST_FIRST: readonly WorkOrigin[] = [
  'charge',
  'archive',
  'spec',
  'wbs',
  'roadmap',
  'listing',
  'neighbour',
];
const FULLEST_FIRST: readonly WorkOrigin[] = [
  'spec',
  'wbs',
  'roadmap',
  'listing',
  'neighbour',
  'charge',
  'archive',
];

export function mergeEntries(workspace: Workspace, key: string): WorkItem | undefined {
  const entries = workspace.facts.get(workEntries, key);
  const fullest = ranked(entries, FULLEST_FIRST);
  const main = fullest.find((entry) => entry.title) ?? fullest[0];
  if (!main) return undefined;
  const first = <K extends keyof WorkEntry>(key: K): WorkEntry[K] | undefined =>
    fullest.find((entry) => entry[key])?.[key];
  // Deprecating an item leaves its rows in the Charge and the archives as they were.
  const deprecation = entries.find(({ origin, status }) => origin === 'spec' && status === 'rejected');
  // Within one origin the later entry is the newer: a later archive, or a status table below the plan.
  const latest = deprecation ?? ranked(entries.toReversed(), FRESHEST_FIRST).find((entry) => entry.status);
  const spelled = (other: string): string =>
    workspace.facts.get(workEntries, workKey(other)).find(declares)?.id ?? other;
  const parent = statedParent(fullest) ?? nearestAncestor(workspace, main.id);
  return {
    id: spelled(main.id),
    title: main.title ?? '',
    kind: first('kind') ?? impliedKind(main.id),
    type: first('type'),
    status: latest?.status ?? 'backlog',
    reason: latest?.reason,
    parent: parent && spelled(parent),
    dependsOn: [
      ...new Set(fullest.flatMap((entry) => entry.dependsOn ?? []).map(({ target }) => spelled(target))),
    ],
    phase: first('phase'),
    // A spec's body is parsed only when its criteria are asked for.
    get acceptance(): readonly string[] {
      return fullest.find((entry) => entry.acceptance?.length)?.acceptance ?? [];
    },
    estimate: first('estimate'),
    source: main.source ?? 'forge',
    at: declares(main) ? main.at : (fullest[0] ?? main).at,
    entries,
  };
}

/** An item belongs to the heading that it first stands under, and not to that of a later table. */
function statedParent(fullest: readonly WorkEntry[]): string | undefined {
  return fullest.find(
    ({ parent, origin }, index) => parent && !(parent.isFromHeading && fullest[index - 1]?.origin === origin),
  )?.parent?.target;
}

function ranked(entries: readonly WorkEntry[], order: readonly WorkOrigin[]): readonly WorkEntry[] {
  if (entries.length < 2) return entries;
  return entries.toSorted((a, b) => order.indexOf(a.origin) - order.indexOf(b.origin));
}

function nearestAncestor({ facts }: Workspace, id: string): string | undefined {
  return impliedAncestors(id).find((above) => facts.has(workEntries, workKey(above)));
}
