import { type InitializeParams, type InitializeResult, TextDocumentSyncKind } from 'vscode-languageserver';
import { createConnection } from 'vscode-languageserver/node';
import { NodeHost } from '../host/node-host';
import type { InitializationOptions, NotificationToServer } from '../protocol';
import { GIT_STATE } from '../workspace/changed-paths';
import { Editor } from './editor';
import type { Services } from './feature';
import { features } from './features';
import { watchFolders } from './features/file-watching';
import { Inbox } from './inbox';
import { LiveIndex } from './live-index';
import { Roots } from './roots';

const DATE_CHECK_MS = 30_000;

/** Serves LSP on standard input and output, until the client says `exit` or goes away. */
export function startServer(): void {
  const inbox = new Inbox();
  const connection = createConnection(process.stdin, process.stdout, { messageStrategy: inbox });
  const editor = new Editor(connection);
  const roots = new Roots((root) => new NodeHost(root, { isTrusted: () => editor.isTrusted }));
  const services = { editor, index: new LiveIndex(editor, roots) };
  connection.onInitialize((params) => initialize(services, params));
  connection.onInitialized(() => {
    followEditor(services);
    // Any request reads the disk, and what is written after that is missed unless a watcher already runs.
    editor.inBackground(inbox.holdDuring(watchFolders(services).then(() => services.index.settleNow())));
  });
  connection.listen();
}

function initialize(services: Services, params: InitializeParams): InitializeResult {
  const { editor, index } = services;
  editor.name = params.clientInfo?.name ?? '';
  editor.capabilities = params.capabilities;
  editor.options = (params.initializationOptions ?? {}) as InitializationOptions;
  index.roots.changeFolders(foldersOf(params));
  for (const feature of features) feature.register(services);
  return {
    serverInfo: { name: 'Versona' },
    capabilities: features.reduce<InitializeResult['capabilities']>(
      (all, feature) => ({
        ...all,
        ...feature.capabilities,
        workspace: { ...all.workspace, ...feature.capabilities?.workspace },
      }),
      {
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
        workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
      },
    ),
  };
}

/** Older clients name one folder, as `rootUri`. */
function foldersOf(
  params: Pick<InitializeParams, 'workspaceFolders'> & { rootUri?: string | null },
): string[] {
  if (params.workspaceFolders?.length) return params.workspaceFolders.map(({ uri }) => uri);
  return params.rootUri ? [params.rootUri] : [];
}

function followEditor({ editor, index }: Services): void {
  const { connection, documents } = editor;
  const on = (method: NotificationToServer, handler: () => void): unknown =>
    connection.onNotification(method, handler);

  documents.onDidOpen(({ document }) => index.documentOpened(document));
  documents.onDidChangeContent(({ document }) => index.documentChanged(document.uri));
  documents.onDidClose(({ document }) => index.documentChanged(document.uri));
  on('versona/gitChanged', () => index.everyRootChanged(GIT_STATE));
  on('versona/trusted', () => {
    editor.options = { ...editor.options, isTrusted: true };
    // Whatever was answered without git is asked again.
    index.everyRootChanged('');
    index.everyRootChanged(GIT_STATE);
  });
  if (editor.capabilities.workspace?.workspaceFolders) {
    connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
      index.roots.changeFolders(
        added.map(({ uri }) => uri),
        removed.map(({ uri }) => uri),
      );
      index.rootsChanged();
    });
  }
  setInterval(() => index.followDate(), DATE_CHECK_MS).unref();
}
