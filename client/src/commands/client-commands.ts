import * as vscode from 'vscode';
import { ImportReview } from '../canonicalize/review';
import type { TreeNode } from '../../../server/src/protocol';
import { type ClientCommand, WALKTHROUGH } from '../contributions';
import type { Dashboards } from '../dashboard/dashboards';
import { copyStandup } from '../dashboard/standup';
import type { Diagrams } from '../diagram/diagrams';
import { showCommit } from '../git';
import { open, pathWithin } from '../locations';
import type { Server } from '../server';
import { Row } from '../views/row';
import { openSessionOn } from './open-session-on';
import type { ResultDocuments } from './result-documents';
import { chooseRoot } from './roots';

type Handler = (argument: unknown, selection?: unknown) => unknown;

export function clientHandlers(
  server: Server,
  dashboards: Dashboards,
  diagrams: Diagrams,
  documents: ResultDocuments,
): Record<ClientCommand, Handler> {
  const { clipboard } = vscode.env;
  return {
    dashboard: inRoot(server, 'Open Dashboard', (root) => dashboards.open(root)),
    'diagram.preview': (argument) => diagrams.preview(argument),
    'imports.review': (argument) => new ImportReview(server, documents).run(argument),
    'session.openOnFiles': (clicked, selection) => openSessionOn(server, [selection ?? clicked].flat()),
    'standup.copy': inRoot(server, 'Copy Standup as Markdown', (root) => copyStandup(server, root)),
    'view.refresh': async () => {
      const roots = await server.request('versona/roots', {});
      server.filesChanged(roots.map(({ uri }) => vscode.Uri.parse(uri)));
      server.notify('versona/gitChanged');
      server.refresh();
    },
    'view.showCommit': onNode(
      ({ root, copyText }) => copyText && showCommit(vscode.Uri.parse(root), copyText),
    ),
    'view.openToSide': onNode(
      ({ location }) => location && open(location, { viewColumn: vscode.ViewColumn.Beside }),
    ),
    'view.reveal': onNode(
      ({ location }) =>
        location && vscode.commands.executeCommand('revealInExplorer', vscode.Uri.parse(location.uri)),
    ),
    'view.copyId': onNode(({ copyText }) => copyText && clipboard.writeText(copyText)),
    'view.copyPath': onNode(
      ({ root, location }) =>
        location && clipboard.writeText(pathWithin(root, vscode.Uri.parse(location.uri)) ?? ''),
    ),
    getStarted: () =>
      vscode.commands.executeCommand('workbench.action.openWalkthrough', `versona.versona#${WALKTHROUGH}`),
    'server.restart': () => server.restart(),
    'server.showLog': () => server.log.show(),
  };
}

/** The argument may be a root's URI. */
function inRoot(server: Server, title: string, handle: (root: string) => unknown): Handler {
  return async (argument) => {
    const root = typeof argument === 'string' ? argument : await chooseRoot(server, title, false);
    if (root !== undefined) await handle(root);
  };
}

function onNode(handle: (node: TreeNode) => unknown): Handler {
  return (argument) => (argument instanceof Row ? handle(argument.node) : undefined);
}
