import * as vscode from 'vscode';
import {
  ErrorAction,
  type ErrorHandler,
  LanguageClient,
  type Location,
  type Position,
  RevealOutputChannelOn,
  State,
} from 'vscode-languageclient/node';
import type { InitializationOptions } from '../../server/src/protocol';
import { LensCommands } from './lens-commands';

export interface Lifecycle {
  onRunning(): void;
  onStopped(): void;
}

/** The library restarts a server that crashes, and gives up after five crashes in three minutes. */
export function createLanguageClient(
  cliPath: string,
  log: vscode.LogOutputChannel,
  lifecycle: Lifecycle,
): LanguageClient {
  const lensCommands = new LensCommands();
  let crashes: ErrorHandler | undefined;
  const client: LanguageClient = new LanguageClient(
    'versona',
    'Versona',
    {
      command: process.execPath,
      args: [cliPath, 'lsp', '--stdio'],
      options: { env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' } },
    },
    {
      documentSelector: [
        // By name as well as by language, since other extensions give these files languages of their own.
        { scheme: 'file', pattern: '**/*.{md,json,jsonl,yaml,yml,csv}' },
        ...['markdown', 'json', 'jsonc', 'jsonl', 'yaml', 'csv', 'plaintext', 'git-commit'].map(
          (language) => ({
            scheme: 'file',
            language,
          }),
        ),
        { language: 'scminput' },
      ],
      initializationOptions: (): InitializationOptions => ({
        isTrusted: vscode.workspace.isTrusted,
        reportsJsonSyntax: reportsJsonSyntax(),
      }),
      middleware: {
        async resolveCodeLens(unresolved, token, next) {
          const lens = await next(unresolved, token);
          if (lens?.command && client.isRunning()) lens.command = lensCommands.withoutArguments(lens.command);
          return lens;
        },
        // The server answers a click on a CodeLens with the places to show.
        async executeCommand(command, given, next) {
          const result: unknown = await next(command, given);
          if (command === 'versona.lens.references') await peek(client, given, result);
          return result;
        },
      },
      errorHandler: {
        // Writes fail between a crash and the news of it. By default the fourth stops the client for good.
        error: () => ({ action: ErrorAction.Continue, handled: true }),
        closed: () => (crashes ??= client.createDefaultErrorHandler()).closed(),
      },
      diagnosticCollectionName: 'versona',
      outputChannel: log,
      revealOutputChannelOn: RevealOutputChannelOn.Never,
    },
  );
  client.onDidChangeState(({ newState }) => {
    lensCommands.clear();
    if (newState === State.Running) lifecycle.onRunning();
    else if (newState !== State.Starting) lifecycle.onStopped();
  });
  return client;
}

async function peek(client: LanguageClient, given: readonly unknown[], result: unknown): Promise<void> {
  const [uri, position] = given as [string, Position];
  const convert = client.protocol2CodeConverter;
  const locations = ((result ?? []) as Location[]).map((location) => convert.asLocation(location));
  await vscode.commands.executeCommand(
    'editor.action.showReferences',
    convert.asUri(uri),
    convert.asPosition(position),
    locations,
  );
}

function reportsJsonSyntax(): boolean {
  return (
    vscode.extensions.getExtension('vscode.json-language-features') !== undefined &&
    vscode.workspace.getConfiguration('json').get('validate.enable', true)
  );
}
