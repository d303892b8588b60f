import * as vscode from 'vscode';
import { FROM_TITLE } from '../contributions';
import type { Dashboards } from '../dashboard/dashboards';
import type { Diagrams } from '../diagram/diagrams';
import type { Manifest } from '../manifest';
import type { Server } from '../server';
import { clientHandlers } from './client-commands';
import { OperationCommand, type Presenter } from './operation-command';
import type { ResultDocuments } from './result-documents';

/** Each command of the manifest that is not the client's own is an operation of the server. */
export function registerCommands(
  manifest: Manifest,
  server: Server,
  documents: ResultDocuments,
  dashboards: Dashboards,
  diagrams: Diagrams,
): vscode.Disposable {
  const own = new Map(Object.entries(clientHandlers(server, dashboards, diagrams, documents)));
  const presenters = new Map<string, Presenter>([
    ['trace', (root, { id }) => diagrams.trace(root, String(id))],
  ]);
  return vscode.Disposable.from(
    ...manifest.commands.map((contributed) => {
      if (contributed.command.startsWith(FROM_TITLE)) {
        const original = contributed.command.replace(FROM_TITLE, 'versona.');
        return vscode.commands.registerCommand(contributed.command, () =>
          vscode.commands.executeCommand(original),
        );
      }
      const name = contributed.command.replace(/^versona\./, '');
      const handler =
        own.get(name) ??
        ((argument: unknown) =>
          new OperationCommand(
            name.replaceAll('.', ' '),
            contributed,
            server,
            documents,
            presenters.get(name),
          ).run(argument));
      return vscode.commands.registerCommand(contributed.command, handler);
    }),
  );
}
