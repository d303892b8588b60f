/** What the dashboard asks and is told. It reaches the client through protocol.ts. */
import type { WorkStatus } from '../../artifacts/plan/work-entry';

/** Both days are included. */
export interface Period {
  readonly since: string;
  readonly until: string;
}

/** The commits behind one number. With nothing set, all that the filters let through. */
export interface CommitSelection {
  readonly linkage?: 'linked' | 'unclassified';
  readonly period?: Period;
  /** Commits that name this id. */
  readonly unit?: string;
  /** Commits that name this id or anything under it. */
  readonly epic?: string;
}

export type UnitColumn = 'id' | 'status' | 'commits' | 'last';

/** Whatever is left out, or no longer exists, has a default. Pages count from 0. */
export interface DashboardQuery {
  readonly window?: string;
  readonly scope?: string;
  readonly contributor?: string;
  readonly search?: string;
  readonly order?: { readonly column: UnitColumn; readonly isDescending: boolean };
  readonly unitPage?: number;
  readonly epicPage?: number;
  readonly selection?: CommitSelection;
  readonly commitPage?: number;
}

export interface Filter {
  readonly value: string;
  readonly options: readonly { readonly value: string; readonly label: string }[];
}

export interface Page<Row> {
  readonly rows: readonly Row[];
  readonly index: number;
  readonly size: number;
  readonly total: number;
}

export interface Tally {
  readonly linked: number;
  readonly unclassified: number;
}

export interface Activity {
  readonly step: 'day' | 'week' | 'month' | 'year';
  readonly bars: readonly (Period & Tally)[];
}

export interface WorkName {
  readonly id: string;
  readonly title: string;
  /** Left out for an id that is not in the plan. */
  readonly status?: WorkStatus;
}

export interface UnitRow extends WorkName {
  readonly commits: number;
  /** The day of its latest commit. */
  readonly last: string;
}

export interface EpicRow extends WorkName {
  readonly commits: number;
  /** The smallest items under it, as the plan stands now. */
  readonly items: Readonly<Record<'done' | 'active' | 'blocked' | 'total', number>>;
}

export interface CommitRow {
  readonly hash: string;
  readonly subject: string;
  readonly author: string;
  readonly day: string;
  readonly work: readonly WorkName[];
}

export interface Dashboard {
  readonly name: string;
  /** Why the figures are partial or missing. */
  readonly notices: readonly string[];
  readonly filters: Readonly<Record<'window' | 'scope' | 'contributor', Filter>>;
  readonly period: Period;
  readonly totals: Tally & { readonly units: number };
  readonly activity: Activity;
  readonly epics: Page<EpicRow>;
  readonly order: NonNullable<DashboardQuery['order']>;
  readonly units: Page<UnitRow>;
  /** Only where the query has a selection. */
  readonly commits?: Page<CommitRow>;
}
