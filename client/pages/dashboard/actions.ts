import type { CommitSelection, DashboardQuery } from '../../../server/src/protocol';
import type { Navigation } from '../../src/webview/messages';

/** What the parts of the page can set in motion. */
export interface Actions {
  ask(change: DashboardQuery): void;
  showCommits(title: string, selection: CommitSelection): void;
  navigate(target: Navigation): void;
}
