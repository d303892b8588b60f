import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import type {
  NotificationToClient,
  NotificationToServer,
  OutputNotification,
  Requests,
} from '../../server/src/protocol';
import { STATE_KEY, type State } from './contributions';

const CHANGED: NotificationToClient = 'versona/changed';
const OUTPUT: OutputNotification['method'] = 'versona/output';
/** LSP's FileChangeType.Changed. The library is not loaded until the server starts. */
const FILE_CHANGED = 2;

/** The language server, whose process does not exist until something needs it. */
export class Server implements vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<void>();
  /** Roots, views or status may have changed, or the server has started or stopped. */
  readonly onDidChange = this.changed.event;
  private client?: LanguageClient;
  private starting?: Promise<void>;
  private channel?: vscode.LogOutputChannel;
  private runs?: vscode.OutputChannel;

  constructor(private readonly cliPath: string) {}

  get isRunning(): boolean {
    return this.client?.isRunning() ?? false;
  }

  get log(): vscode.LogOutputChannel {
    return (this.channel ??= vscode.window.createOutputChannel('Versona', { log: true }));
  }

  /** Never rejects: the library tells the user of a failure, and the views offer a restart. */
  start(): Promise<void> {
    return (this.starting ??= this.launch().finally(() => (this.starting = undefined)));
  }

  async restart(): Promise<void> {
    await this.starting;
    await this.stop();
    await this.start();
  }

  /** For what the user asked for: starts the server if need be. */
  async request<Method extends keyof Requests>(
    method: Method,
    params: Requests[Method]['params'],
    token?: vscode.CancellationToken,
  ): Promise<Requests[Method]['result']> {
    if (!this.isRunning) await this.start();
    if (!this.client?.isRunning()) throw new Error('The server did not start. "Versona: Show Log" says why.');
    // An undefined token would be sent as a second parameter.
    return token ? this.client.sendRequest(method, params, token) : this.client.sendRequest(method, params);
  }

  /** For what is shown unasked: starts nothing, and only logs a failure. */
  async peek<Method extends keyof Requests>(
    method: Method,
    params: Requests[Method]['params'],
  ): Promise<Requests[Method]['result'] | undefined> {
    if (!this.isRunning) return undefined;
    return this.request(method, params).catch((error: unknown) => {
      this.log.error(method, error);
      return undefined;
    });
  }

  notify(method: NotificationToServer): void {
    if (this.isRunning) this.client?.sendNotification(method).catch(() => undefined);
  }

  /** For changes that the editor's own watcher misses. A folder stands for all that is in it. */
  filesChanged(uris: readonly vscode.Uri[]): void {
    if (!this.isRunning) return;
    const changes = uris.map((uri) => ({ uri: uri.toString(), type: FILE_CHANGED }));
    this.client?.sendNotification('workspace/didChangeWatchedFiles', { changes }).catch(() => undefined);
  }

  /** Tells the views that no Forge files were found. A server that was started has the last word. */
  showAbsence(): void {
    if (!this.client && !this.starting) setState('absent');
  }

  refresh(): void {
    this.changed.fire();
    void this.peek('versona/roots', {}).then((roots) => {
      if (roots) setState(roots.some((root) => root.isForge) ? 'ready' : 'absent');
    });
  }

  dispose(): void {
    this.changed.dispose();
    this.runs?.dispose();
    void this.stop().then(() => this.channel?.dispose());
  }

  private async launch(): Promise<void> {
    try {
      this.client ??= await this.createClient();
      await this.client.start();
    } catch (error) {
      this.log.error('The server did not start.', error);
      await this.stop();
      setState('stopped');
    }
  }

  private async createClient(): Promise<LanguageClient> {
    const { createLanguageClient } = await import('./language-client');
    const client = createLanguageClient(this.cliPath, this.log, {
      onRunning: () => {
        setState(undefined);
        this.refresh();
      },
      onStopped: () => {
        setState('stopped');
        this.changed.fire();
      },
    });
    client.onNotification(CHANGED, () => this.refresh());
    client.onNotification(OUTPUT, (output: OutputNotification['params']) => this.showOutput(output));
    return client;
  }

  private showOutput({ text, isFirst }: OutputNotification['params']): void {
    this.runs ??= vscode.window.createOutputChannel('Versona Evidence');
    if (isFirst) this.runs.show(true);
    this.runs.append(text);
  }

  private async stop(): Promise<void> {
    const { client } = this;
    this.client = undefined;
    // A client whose server has died refuses to stop.
    await client?.dispose().catch(() => undefined);
  }
}

function setState(state: State | undefined): void {
  void vscode.commands.executeCommand('setContext', STATE_KEY, state);
}
