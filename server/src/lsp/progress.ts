import type { CancellationToken, WorkDoneProgressServerReporter } from 'vscode-languageserver';
import type { Watch } from '../tracking/git-log';
import type { Editor } from './editor';

/** Runs work that the client may cancel. Progress is shown from its first message on, so quick work shows none. */
export async function watched<Result>(
  editor: Editor,
  token: CancellationToken,
  work: (watch: Required<Watch>) => Promise<Result>,
): Promise<Result> {
  const cancellation = new AbortController();
  if (token.isCancellationRequested) cancellation.abort();
  token.onCancellationRequested(() => cancellation.abort());

  let shown: Promise<WorkDoneProgressServerReporter> | undefined;
  let isOver = false;
  const progress = (message: string): void => {
    // A read that other requests share may outlast this one.
    if (isOver) return;
    shown ??= editor.connection.window.createWorkDoneProgress().then((reporter) => {
      reporter.begin('Versona');
      return reporter;
    });
    editor.inBackground(shown.then((reporter) => reporter.report(message)));
  };
  try {
    return await work({ signal: cancellation.signal, progress });
  } finally {
    isOver = true;
    if (shown) editor.inBackground(shown.then((reporter) => reporter.done()));
  }
}
