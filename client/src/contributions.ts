/** What the client adds to package.json besides the operations. `npm run generate` reads this file. */
import type { ViewName } from '../../server/src/protocol';

/** The context key for `when` clauses. It has no value while the server starts. */
export const STATE_KEY = 'versona.state';
export type State = 'ready' | 'absent' | 'stopped';

export const WALKTHROUGH = 'getStarted';
export const LINKED_COMMIT_KEY = 'versona.hasLinkedCommit';

/** The context key that is set once an operation has run and not failed. It ticks the walkthrough's steps. */
export function succeededKey(operation: string): string {
  return `versona.succeeded.${operation.replaceAll(' ', '.')}`;
}

export const VIEW_TITLES: Readonly<Record<ViewName, string>> = {
  sessions: 'Sessions',
  sparks: 'Sparks',
  evidence: 'Evidence Packs',
  imports: 'Imported Records',
};

/** The context key that shows the queue of imported records. */
export const HAS_PENDING_IMPORTS = 'versona.hasPendingImports';

export const VIEW_NAMES = Object.keys(VIEW_TITLES) as ViewName[];

export function viewId(view: ViewName): string {
  return `versona.${view}`;
}

/** The context key that tells an empty view from one that is still waiting for its rows. */
export function emptyKey(view: ViewName): string {
  return `${viewId(view)}.isEmpty`;
}

/** The client tags a node that has a `location` or an id to copy with these. */
export const LOCATED = 'located';
export const COPYABLE = 'copyable';

/** By the id after `versona.`, and in the shape of an operation's listing. */
export const CLIENT_COMMANDS = {
  dashboard: { title: 'Open Dashboard', icon: 'graph', offeredOn: [{ view: 'sparks', inline: true }] },
  'diagram.preview': { title: 'Preview Diagram', icon: 'open-preview' },
  'imports.review': { title: 'Review Imported Records' },
  'session.openOnFiles': { title: 'Open Session on Files', editor: 'hidden' },
  'standup.copy': { title: 'Copy Standup as Markdown' },
  'view.refresh': {
    title: 'Refresh Views',
    icon: 'refresh',
    offeredOn: VIEW_NAMES.map((view) => ({ view, inline: true })),
  },
  'view.showCommit': { title: 'Show Changes', editor: 'hidden', offeredOn: [{ tags: ['commit'] }] },
  'view.openToSide': { title: 'Open to the Side', editor: 'hidden', offeredOn: [{ tags: [LOCATED] }] },
  'view.reveal': { title: 'Reveal in Explorer View', editor: 'hidden', offeredOn: [{ tags: [LOCATED] }] },
  'view.copyId': { title: 'Copy ID', editor: 'hidden', offeredOn: [{ tags: [COPYABLE] }] },
  'view.copyPath': { title: 'Copy Relative Path', editor: 'hidden', offeredOn: [{ tags: [LOCATED] }] },
  getStarted: { title: 'Get Started', editor: 'anywhere' },
  'server.restart': { title: 'Restart Server', editor: 'anywhere' },
  'server.showLog': { title: 'Show Log', editor: 'anywhere' },
} as const;

export type ClientCommand = keyof typeof CLIENT_COMMANDS;

/** Starts the id of a command's twin in a view's title bar, which runs it without an argument. */
export const FROM_TITLE = 'versona.view.fromTitle.';
