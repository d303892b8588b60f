import * as vscode from 'vscode';
import { launchesFor, type Registration, registerMcp } from './mcp-registration';
import type { Server } from './server';

const ALLOW_RUN = 'versona.mcp.allowRun';

/** Keeps the editor's list of MCP servers in step with the roots, trust and the setting. */
export function offerMcpServers(server: Server, cliPath: string): vscode.Disposable {
  const logFailure = (error: unknown): void => server.log.error('The MCP server was not registered.', error);
  let registration: Registration | undefined;
  try {
    registration = registerMcp(vscode);
  } catch (error) {
    // An editor that holds the API back as a proposal throws when it is called.
    logFailure(error);
  }
  if (!registration) return vscode.Disposable.from();

  const offer = async (): Promise<void> => {
    const roots = await server.peek('versona/roots', {});
    // A restart of the language server must not cut an agent off.
    if (!roots) return;
    registration.offer(
      launchesFor({
        cliPath,
        isTrusted: vscode.workspace.isTrusted,
        allowsRun: vscode.workspace.getConfiguration().get<boolean>(ALLOW_RUN) === true,
        roots: roots.map(({ uri, isForge }) => ({ path: vscode.Uri.parse(uri).fsPath, isForge })),
      }),
    );
  };
  const refresh = (): Promise<void> => offer().catch(logFailure);
  return vscode.Disposable.from(
    registration,
    server.onDidChange(refresh),
    vscode.workspace.onDidGrantWorkspaceTrust(refresh),
    vscode.workspace.onDidChangeConfiguration(
      (change) => change.affectsConfiguration(ALLOW_RUN) && refresh(),
    ),
  );
}
