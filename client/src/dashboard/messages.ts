import type { Dashboard, DashboardQuery } from '../../../server/src/protocol';

export type FromDashboard =
  | { readonly type: 'query'; readonly change: DashboardQuery }
  | { readonly type: 'ready' | 'closeCommits' | 'retry' | 'cancel' | 'copyStandup' };

export type ToDashboard =
  | { readonly type: 'loading' }
  | { readonly type: 'stopped'; readonly reason: string }
  | { readonly type: 'data'; readonly query: DashboardQuery; readonly data: Dashboard };
