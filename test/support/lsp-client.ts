import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { onTestFinished, vi } from 'vitest';
import {
  type ApplyWorkspaceEditParams,
  type CancellationToken,
  type ClientCapabilities,
  createMessageConnection,
  type Diagnostic,
  FileChangeType,
  type FileSystemWatcher,
  type InitializeParams,
  MessageType,
  type PublishDiagnosticsParams,
  type Range,
  type RegistrationParams,
  StreamMessageReader,
  StreamMessageWriter,
  type TextDocumentEdit,
  type TextEdit,
} from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Requests } from '../../server/src/protocol';
import { CLI } from './cli';

const LIKE_VS_CODE: ClientCapabilities = {
  workspace: {
    applyEdit: true,
    workspaceEdit: { documentChanges: true },
    workspaceFolders: true,
    didChangeWatchedFiles: { dynamicRegistration: true, relativePatternSupport: true },
  },
};

export const uriOf = (file: string) => pathToFileURL(file).href;
export const folderOf = (folder: string) => ({ uri: uriOf(folder), name: path.basename(folder) });

/** Waits until `assertion` holds, for what the server sends unasked. */
export const eventually = <T>(assertion: () => T | Promise<T>) =>
  vi.waitFor(assertion, { timeout: 60_000, interval: 20 });

type BeforeWatching = (watchers: FileSystemWatcher[]) => unknown;

/** An editor, as the built server sees one over its standard streams. It is shut down when the test ends. */
export class LspClient {
  readonly published: PublishDiagnosticsParams[] = [];
  readonly watchers: FileSystemWatcher[] = [];
  readonly appliedEdits: TextEdit[] = [];
  readonly log: string[] = [];
  readonly loggedErrors: string[] = [];
  changeCount = 0;
  acceptsEdits = true;
  private readonly documents = new Map<string, TextDocument>();
  private readonly server = spawn(process.execPath, [CLI, 'lsp', '--stdio'], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  readonly connection = createMessageConnection(
    new StreamMessageReader(this.server.stdout),
    new StreamMessageWriter(this.server.stdin),
  );

  /** `beforeWatching` runs when the server asks for watchers, and the answer waits for it. */
  static async start(
    folders: string[],
    params: Partial<InitializeParams> = {},
    beforeWatching?: BeforeWatching,
  ) {
    const client = new LspClient(beforeWatching);
    await client.connection.sendRequest('initialize', {
      processId: null,
      rootUri: null,
      capabilities: LIKE_VS_CODE,
      workspaceFolders: folders.map(folderOf),
      ...params,
    });
    await client.notify('initialized');
    await client.settled();
    return client;
  }

  private constructor(beforeWatching?: BeforeWatching) {
    const { connection } = this;
    connection.onNotification(
      'textDocument/publishDiagnostics',
      (params) => void this.published.push(params),
    );
    connection.onNotification('versona/changed', () => void this.changeCount++);
    connection.onNotification('window/logMessage', ({ type, message }) => {
      (type === MessageType.Log ? this.log : this.loggedErrors).push(message);
    });
    connection.onRequest('client/registerCapability', async ({ registrations }: RegistrationParams) => {
      const watchers = registrations.flatMap(({ registerOptions }) => registerOptions?.watchers ?? []);
      await beforeWatching?.(watchers);
      this.watchers.push(...watchers);
    });
    connection.onRequest('client/unregisterCapability', () => null);
    connection.onRequest('workspace/applyEdit', (params: ApplyWorkspaceEditParams) => this.applyEdit(params));
    connection.listen();
    onTestFinished(() => this.stop());
  }

  request<Method extends keyof Requests>(
    method: Method,
    params: Requests[Method]['params'],
    token?: CancellationToken,
  ) {
    return this.connection.sendRequest<Requests[Method]['result']>(method, params, ...(token ? [token] : []));
  }

  notify(method: string, params: object = {}) {
    return this.connection.sendNotification(method, params);
  }

  /** A request is answered only after the changes before it are applied, and their findings sent. */
  async settled() {
    await this.request('versona/roots', {});
  }

  open(uri: string, text: string, languageId = 'markdown') {
    this.documents.set(uri, TextDocument.create(uri, languageId, 1, text));
    return this.notify('textDocument/didOpen', { textDocument: { uri, languageId, version: 1, text } });
  }

  /** Without a range, it replaces all the text. */
  type(uri: string, text: string, range?: Range) {
    const document = this.documents.get(uri)!;
    const version = document.version + 1;
    const contentChanges = [range ? { range, text } : { text }];
    TextDocument.update(document, contentChanges, version);
    return this.notify('textDocument/didChange', {
      textDocument: { uri, version },
      contentChanges,
    });
  }

  /** Sends only the change, as an editor does. */
  replace(uri: string, from: string, to: string) {
    const document = this.documents.get(uri)!;
    const start = document.getText().indexOf(from);
    return this.type(uri, to, {
      start: document.positionAt(start),
      end: document.positionAt(start + from.length),
    });
  }

  close(uri: string) {
    this.documents.delete(uri);
    return this.notify('textDocument/didClose', { textDocument: { uri } });
  }

  textOf(uri: string) {
    return this.documents.get(uri)!.getText();
  }

  /** Reports absolute paths as a file watcher would. */
  changedOnDisk(...files: string[]) {
    const changes = files.map((file) => ({ uri: uriOf(file), type: FileChangeType.Changed }));
    return this.notify('workspace/didChangeWatchedFiles', { changes });
  }

  /** The latest for a URI, however it was percent-encoded. */
  diagnostics(uri: string): Diagnostic[] {
    const isIt = (params: PublishDiagnosticsParams) =>
      decodeURIComponent(params.uri) === decodeURIComponent(uri);
    return this.published.findLast(isIt)?.diagnostics ?? [];
  }

  async codes(uri: string) {
    await this.settled();
    return this.diagnostics(uri).map(({ code }) => code);
  }

  private async applyEdit({ edit }: ApplyWorkspaceEditParams) {
    if (!this.acceptsEdits) return { applied: false };
    for (const { textDocument, edits } of edit.documentChanges as TextDocumentEdit[]) {
      const { uri } = textDocument;
      this.appliedEdits.push(...(edits as TextEdit[]));
      await this.type(uri, TextDocument.applyEdits(this.documents.get(uri)!, edits as TextEdit[]));
    }
    return { applied: true };
  }

  private async stop() {
    const exited = once(this.server, 'exit');
    await this.connection.sendRequest('shutdown');
    await this.connection.sendNotification('exit');
    const [status] = await exited;
    this.connection.dispose();
    if (status !== 0 || this.loggedErrors.length > 0) {
      throw new Error(`The server ended with status ${status}.\n${this.loggedErrors.join('\n')}`);
    }
  }
}
