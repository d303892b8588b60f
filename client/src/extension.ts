import * as vscode from 'vscode';
import { registerCommands } from './commands/register';
import { ResultDocuments } from './commands/result-documents';
import { Dashboards } from './dashboard/dashboards';
import { Diagrams } from './diagram/diagrams';
import { watchForForgeFiles } from './forge-files';
import { watchGit } from './git';
import { readManifest } from './manifest';
import { offerMcpServers } from './mcp';
import { NewFolders } from './new-folders';
import { Server } from './server';
import { putCommandOnPath } from './terminal/command-on-path';
import { StatusBar } from './views/status-bar';
import { createTrees } from './views/trees';

export function activate(context: vscode.ExtensionContext): void {
  const manifest = readManifest(context);
  const server = new Server(context.asAbsolutePath('dist/cli.js'));
  const documents = new ResultDocuments();
  const dashboards = new Dashboards(context, server);
  const newFolders = new NewFolders(manifest.markers);
  putCommandOnPath(context).catch((error: unknown) =>
    server.log.error('Terminals have no versona command.', error),
  );
  context.subscriptions.push(
    server,
    ...createTrees(server),
    documents,
    dashboards,
    new StatusBar(server),
    registerCommands(manifest, server, documents, dashboards, new Diagrams(context.extensionUri, server)),
    watchGit(server),
    offerMcpServers(server, context.asAbsolutePath('dist/cli.js')),
    newFolders,
    newFolders.onDidChange((uris) => server.filesChanged(uris)),
    watchForForgeFiles(manifest.markers, server, newFolders.onDidChange),
    vscode.workspace.onDidGrantWorkspaceTrust(() => server.notify('versona/trusted')),
  );
}
