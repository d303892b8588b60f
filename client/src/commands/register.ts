import * as vscode from 'vscode';
import type { Dashboards } from '../dashboard/dashboards';
import type { Manifest } from '../manifest';
import type { Server } from '../server';
import { clientHandlers } from './client-commands';
import { OperationCommand } from './operation-command';
import type { ResultDocuments } from './result-documents';

/** Each command of the manifest that is not the client's own is an operation of the server. */
export function registerCommands(
  manifest: Manifest,
  server: Server,
  documents: ResultDocuments,
  dashboards: Dashboards,
): vscode.Disposable {
  const own = new Map(Object.entries(clientHandlers(server, dashboards)));
  return vscode.Disposable.from(
    ...manifest.commands.map((contributed) => {
      const name = contributed.command.replace(/^versona\./, '');
      const handler =
        own.get(name) ??
        ((argument: unknown) =>
          new OperationCommand(name.replaceAll('.', ' '), contributed, server, documents).run(argument));
      return vscode.commands.registerCommand(contributed.command, handler);
    }),
  );
}
