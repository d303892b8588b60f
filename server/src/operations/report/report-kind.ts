import type { Stream } from '../../tracking/events';
import type { Window } from '../../tracking/windows';
import type { Workspace } from '../../workspace/workspace';
import type { Section } from './document';

export interface Period extends Window {
  /** The iteration's name, where the window is one. */
  readonly iteration?: string;
}

export interface Source {
  readonly workspace: Workspace;
  readonly window: Window;
  /** The day on which statuses are taken: the window's last, or today. */
  readonly day: string;
  /** What happened in the window. */
  readonly stream: Stream;
  /** All that happened up to its end. */
  readonly past: () => Promise<Stream>;
  readonly filesTouched: () => Promise<readonly { path: string; commits: readonly string[] }[]>;
}

/** A report is its data, which is its JSON, and the sections that every other format shows of that data. */
export interface ReportKind<Data extends object = object> {
  readonly title: string;
  /** For the editor's list of reports. */
  readonly description: string;
  /** Whether it shows only what files record, and so needs commits only to select by. */
  readonly skipsCommits?: boolean;
  /** The window up to a day, where the user gives no start. Without it, all history. */
  defaultWindow?(workspace: Workspace, until: string): Period;
  compute(source: Source): Data | Promise<Data>;
  sections(data: Data): Section[];
}

export function defineReport<Data extends object>(kind: ReportKind<Data>): ReportKind<Data> {
  return kind;
}
