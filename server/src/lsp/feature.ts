import type { CancellationToken, ServerCapabilities } from 'vscode-languageserver';
import type { Requests } from '../protocol';
import type { Editor } from './editor';
import type { LiveIndex } from './live-index';

export interface Services {
  readonly editor: Editor;
  readonly index: LiveIndex;
}

/** One thing that the server does for an editor: a file in features/, and a line in its index.ts. */
export interface Feature {
  readonly capabilities?: ServerCapabilities;
  /** Runs once, when the client has said what it can do. */
  register(services: Services): void;
}

/** Answers one of Versona's own requests, from an index that has caught up with every change. */
export function answer<Method extends keyof Requests>(
  { editor, index }: Services,
  method: Method,
  handler: (
    params: Requests[Method]['params'],
    token: CancellationToken,
  ) => Requests[Method]['result'] | Promise<Requests[Method]['result']>,
): void {
  editor.connection.onRequest<unknown, unknown>(
    method,
    (params: Requests[Method]['params'], token: CancellationToken) => {
      index.catchUp();
      return handler(params, token);
    },
  );
}
