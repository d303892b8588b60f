import { type ClientCapabilities, type Connection, TextDocuments } from 'vscode-languageserver';
import { messageOf } from '../host/errors';
import type { InitializationOptions, NotificationToClient } from '../protocol';
import { type OpenDocument, openDocuments } from './open-document';
import { absolutePathOf, uriOf } from './uris';

/** These accept watchers, and then report only what they write themselves. No capability says so. */
const BLIND_TO_OTHER_PROGRAMS = ['helix'];

/** The client: what it can do, what it has open, and the line to it. */
export class Editor {
  readonly documents = new TextDocuments(openDocuments);
  name = '';
  capabilities: ClientCapabilities = {};
  options: InitializationOptions = {};
  /** Clients differ in what they percent-encode, so open files are found by the URI that we would write. */
  private readonly spellings = new Map<string, string>();

  constructor(readonly connection: Connection) {
    this.documents.onDidOpen(({ document }) => this.spellings.set(normalised(document.uri), document.uri));
    // Its lines are counted when first asked for, which would otherwise delay the first keystroke.
    this.documents.onDidOpen(({ document }) => document.file.lineCount);
    this.documents.onDidClose(({ document }) => this.spellings.delete(normalised(document.uri)));
    this.documents.listen(connection);
  }

  get isTrusted(): boolean {
    return this.options.isTrusted !== false;
  }

  get canWatchFiles(): boolean {
    return this.capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration === true;
  }

  /** Whether it tells of what other programs change on disk. */
  get reportsDiskChanges(): boolean {
    return this.canWatchFiles && !BLIND_TO_OTHER_PROGRAMS.includes(this.name);
  }

  documentAt(uri: string): OpenDocument | undefined {
    return this.documents.get(this.spellings.get(normalised(uri)) ?? uri);
  }

  notify(method: NotificationToClient): void {
    this.inBackground(this.connection.sendNotification(method));
  }

  /** For work that nobody waits for: a failure is logged, and does not end the server. */
  inBackground(work: Promise<unknown>): void {
    work.catch((error: unknown) => this.logFailure(error));
  }

  log(message: string): void {
    this.connection.console.log(message);
  }

  logFailure(error: unknown): void {
    this.connection.console.error((error instanceof Error && error.stack) || messageOf(error));
  }
}

function normalised(uri: string): string {
  const absolute = absolutePathOf(uri);
  return absolute === undefined ? uri : uriOf(absolute);
}
