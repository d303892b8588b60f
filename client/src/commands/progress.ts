import * as vscode from 'vscode';

/** Work that ends sooner would only make a notification flicker. */
const QUIET_MILLISECONDS = 500;

/** Undefined when the work gave up because the user cancelled it. */
export async function withCancellableProgress<Result>(
  title: string,
  work: (token: vscode.CancellationToken) => Promise<Result>,
): Promise<Result | undefined> {
  const source = new vscode.CancellationTokenSource();
  const running = work(source.token);
  const timer = setTimeout(() => {
    const options = {
      title: `Versona: ${title}`,
      location: vscode.ProgressLocation.Notification,
      cancellable: true,
    };
    void vscode.window.withProgress(options, async (_progress, token) => {
      token.onCancellationRequested(() => source.cancel());
      await Promise.allSettled([running]);
    });
  }, QUIET_MILLISECONDS);
  try {
    return await running;
  } catch (error) {
    if (source.token.isCancellationRequested) return undefined;
    throw error;
  } finally {
    clearTimeout(timer);
    source.dispose();
  }
}
